CREATE TABLE "upload" (
    "id" SERIAL NOT NULL,
    "name" TEXT NOT NULL,
    "bytes" BYTEA,
    "options" JSONB NOT NULL,
    "state" TEXT NOT NULL DEFAULT 'checking',
    "read" INTEGER NOT NULL DEFAULT 0,
    "problem" TEXT NOT NULL DEFAULT '',
    "report" JSONB,
    "user_id" INTEGER,
    "changed_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "upload_pkey" PRIMARY KEY ("id")
);

ALTER TABLE "upload" ADD CONSTRAINT "upload_user_id_fkey" FOREIGN KEY ("user_id") REFERENCES "app_user"("id") ON DELETE CASCADE ON UPDATE CASCADE;
