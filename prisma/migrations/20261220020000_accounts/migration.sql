DROP INDEX "page_added_by_id_idx";

ALTER TABLE "app_user" ADD COLUMN     "bio" TEXT NOT NULL DEFAULT '',
ADD COLUMN     "email_confirmed" BOOLEAN NOT NULL DEFAULT false,
ADD COLUMN     "website" TEXT NOT NULL DEFAULT '';

ALTER TABLE "session" ADD COLUMN     "device" TEXT NOT NULL DEFAULT '',
ADD COLUMN     "seen_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP;

ALTER TABLE "one_time_token" ADD COLUMN     "email" TEXT,
ADD COLUMN     "user_id" INTEGER;

CREATE TABLE "picture" (
    "id" TEXT NOT NULL,
    "user_id" INTEGER NOT NULL,
    "bytes" BYTEA NOT NULL,

    CONSTRAINT "picture_pkey" PRIMARY KEY ("id")
);

CREATE TABLE "identity" (
    "issuer" TEXT NOT NULL,
    "subject" TEXT NOT NULL,
    "user_id" INTEGER NOT NULL,

    CONSTRAINT "identity_pkey" PRIMARY KEY ("issuer","subject")
);

CREATE TABLE "invitation" (
    "id" SERIAL NOT NULL,
    "hash" TEXT NOT NULL,
    "note" TEXT NOT NULL,
    "used" BOOLEAN NOT NULL DEFAULT false,
    "used_by_id" INTEGER,
    "expires_at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "invitation_pkey" PRIMARY KEY ("id")
);

CREATE TABLE "rate_limit" (
    "key" VARCHAR(255) NOT NULL,
    "points" INTEGER NOT NULL DEFAULT 0,
    "expire" BIGINT,

    CONSTRAINT "rate_limit_pkey" PRIMARY KEY ("key")
);

CREATE UNIQUE INDEX "picture_user_id_key" ON "picture"("user_id");

CREATE INDEX "identity_user_id_idx" ON "identity"("user_id");

CREATE UNIQUE INDEX "invitation_hash_key" ON "invitation"("hash");

CREATE UNIQUE INDEX "invitation_used_by_id_key" ON "invitation"("used_by_id");

CREATE INDEX "page_added_by_id_id_idx" ON "page"("added_by_id", "id");

CREATE INDEX "one_time_token_user_id_idx" ON "one_time_token"("user_id");

ALTER TABLE "one_time_token" ADD CONSTRAINT "one_time_token_user_id_fkey" FOREIGN KEY ("user_id") REFERENCES "app_user"("id") ON DELETE CASCADE ON UPDATE CASCADE;

ALTER TABLE "picture" ADD CONSTRAINT "picture_user_id_fkey" FOREIGN KEY ("user_id") REFERENCES "app_user"("id") ON DELETE CASCADE ON UPDATE CASCADE;

ALTER TABLE "identity" ADD CONSTRAINT "identity_user_id_fkey" FOREIGN KEY ("user_id") REFERENCES "app_user"("id") ON DELETE CASCADE ON UPDATE CASCADE;

ALTER TABLE "invitation" ADD CONSTRAINT "invitation_used_by_id_fkey" FOREIGN KEY ("used_by_id") REFERENCES "app_user"("id") ON DELETE SET NULL ON UPDATE CASCADE;
INSERT INTO "menu_item" ("label", "position", "built_in")
SELECT 'Members', coalesce(max("position"), 0) + 1, 'users' FROM "menu_item";

ALTER TABLE "app_user" ADD COLUMN "pending_email" TEXT;
