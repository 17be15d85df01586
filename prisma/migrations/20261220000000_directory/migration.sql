CREATE EXTENSION IF NOT EXISTS pg_trgm;

CREATE TYPE "role" AS ENUM ('member', 'viewer', 'moderator', 'admin');

CREATE TYPE "status" AS ENUM ('published', 'pending', 'rejected');

CREATE TABLE "category" (
    "id" SERIAL NOT NULL,
    "name" TEXT NOT NULL,
    "name_key" TEXT NOT NULL,
    "sort_key" TEXT COLLATE "C" NOT NULL,
    "words" TEXT NOT NULL,
    "slug" TEXT NOT NULL,
    "description" TEXT NOT NULL DEFAULT '',
    "parent_id" INTEGER,
    "lineage" INTEGER[] NOT NULL DEFAULT ARRAY[]::INTEGER[],
    "tree_key" TEXT COLLATE "C" NOT NULL DEFAULT '',
    "views" INTEGER NOT NULL DEFAULT 0,
    "likes" INTEGER NOT NULL DEFAULT 0,
    "page_count" INTEGER NOT NULL DEFAULT 0,
    "total_pages" INTEGER NOT NULL DEFAULT 0,
    "status" "status" NOT NULL DEFAULT 'published',
    "trash_id" INTEGER,
    "visible" BOOLEAN NOT NULL GENERATED ALWAYS AS ("status" = 'published' AND "trash_id" IS NULL) STORED,
    "starter" BOOLEAN NOT NULL DEFAULT false,
    "version" INTEGER NOT NULL DEFAULT 1,
    "added_by_id" INTEGER,
    "added_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "category_pkey" PRIMARY KEY ("id")
);

CREATE TABLE "former_slug" (
    "slug" TEXT NOT NULL,
    "category_id" INTEGER NOT NULL,

    CONSTRAINT "former_slug_pkey" PRIMARY KEY ("slug")
);

CREATE TABLE "page" (
    "id" SERIAL NOT NULL,
    "title" TEXT NOT NULL,
    "sort_key" TEXT COLLATE "C" NOT NULL,
    "url" TEXT NOT NULL,
    "url_key" UUID NOT NULL,
    "url_key_version" SMALLINT NOT NULL,
    "description" TEXT NOT NULL DEFAULT '',
    "views" INTEGER NOT NULL DEFAULT 0,
    "status" "status" NOT NULL DEFAULT 'published',
    "trash_id" INTEGER,
    "visible" BOOLEAN NOT NULL GENERATED ALWAYS AS ("status" = 'published' AND "trash_id" IS NULL) STORED,
    "version" INTEGER NOT NULL DEFAULT 1,
    "added_by_id" INTEGER,
    "added_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "page_pkey" PRIMARY KEY ("id")
);

CREATE TABLE "listing" (
    "category_id" INTEGER NOT NULL,
    "page_id" INTEGER NOT NULL,
    "note" TEXT NOT NULL DEFAULT '',
    "pinned" BOOLEAN NOT NULL DEFAULT false,
    "views" INTEGER NOT NULL,
    "sort_key" TEXT COLLATE "C" NOT NULL,
    "page_visible" BOOLEAN NOT NULL,
    "status" "status" NOT NULL DEFAULT 'published',
    "trash_id" INTEGER,
    "visible" BOOLEAN NOT NULL GENERATED ALWAYS AS ("status" = 'published' AND "trash_id" IS NULL AND "page_visible") STORED,
    "starter" BOOLEAN NOT NULL DEFAULT false,
    "listed_by_id" INTEGER,
    "listed_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "listing_pkey" PRIMARY KEY ("page_id","category_id")
);

CREATE TABLE "category_like" (
    "user_id" INTEGER NOT NULL,
    "category_id" INTEGER NOT NULL,
    "liked_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "category_like_pkey" PRIMARY KEY ("user_id","category_id")
);

CREATE TABLE "daily_page_clicks" (
    "page_id" INTEGER NOT NULL,
    "day" DATE NOT NULL,
    "clicks" INTEGER NOT NULL,

    CONSTRAINT "daily_page_clicks_pkey" PRIMARY KEY ("page_id","day")
);

CREATE TABLE "daily_category_views" (
    "category_id" INTEGER NOT NULL,
    "day" DATE NOT NULL,
    "views" INTEGER NOT NULL,

    CONSTRAINT "daily_category_views_pkey" PRIMARY KEY ("category_id","day")
);

CREATE TABLE "app_user" (
    "id" SERIAL NOT NULL,
    "username" TEXT NOT NULL,
    "username_key" TEXT NOT NULL,
    "email" TEXT NOT NULL,
    "password_hash" TEXT,
    "role" "role" NOT NULL DEFAULT 'member',
    "version" INTEGER NOT NULL DEFAULT 1,
    "joined_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "app_user_pkey" PRIMARY KEY ("id")
);

CREATE TABLE "session" (
    "id" TEXT NOT NULL,
    "user_id" INTEGER NOT NULL,
    "started_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "expires_at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "session_pkey" PRIMARY KEY ("id")
);

CREATE TABLE "one_time_token" (
    "hash" TEXT NOT NULL,
    "purpose" TEXT NOT NULL,
    "expires_at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "one_time_token_pkey" PRIMARY KEY ("hash")
);

CREATE TABLE "trash_entry" (
    "id" SERIAL NOT NULL,
    "record_type" TEXT NOT NULL,
    "record_id" INTEGER NOT NULL,
    "label" TEXT NOT NULL,
    "withdrawn" BOOLEAN NOT NULL,
    "trashed_by_id" INTEGER,
    "trashed_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "trash_entry_pkey" PRIMARY KEY ("id")
);

CREATE TABLE "audit_entry" (
    "id" SERIAL NOT NULL,
    "at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "actor_id" INTEGER,
    "actor_name" TEXT NOT NULL,
    "action" TEXT NOT NULL,
    "record_type" TEXT NOT NULL,
    "record_id" INTEGER,
    "label" TEXT NOT NULL,
    "changes" JSONB NOT NULL,

    CONSTRAINT "audit_entry_pkey" PRIMARY KEY ("id")
);

CREATE TABLE "setting" (
    "key" TEXT NOT NULL,
    "value" JSONB NOT NULL,

    CONSTRAINT "setting_pkey" PRIMARY KEY ("key")
);

CREATE TABLE "secret" (
    "name" TEXT NOT NULL,
    "value" TEXT NOT NULL,

    CONSTRAINT "secret_pkey" PRIMARY KEY ("name")
);

CREATE UNIQUE INDEX "category_slug_key" ON "category"("slug");

CREATE INDEX "category_parent_id_sort_key_id_idx" ON "category"("parent_id", "sort_key", "id");

CREATE INDEX "category_parent_id_total_pages_id_idx" ON "category"("parent_id", "total_pages", "id");

CREATE INDEX "category_sort_key_id_idx" ON "category"("sort_key", "id");

CREATE INDEX "category_tree_key_idx" ON "category"("tree_key");

CREATE INDEX "category_likes_total_pages_id_idx" ON "category"("likes", "total_pages", "id");

CREATE INDEX "category_lineage_idx" ON "category" USING GIN ("lineage");

CREATE INDEX "category_words_idx" ON "category" USING GIN ("words" gin_trgm_ops);

CREATE INDEX "category_slug_near_idx" ON "category" USING GIST ("slug" gist_trgm_ops);

CREATE INDEX "category_added_by_id_idx" ON "category"("added_by_id");

CREATE INDEX "category_trash_id_idx" ON "category"("trash_id");

CREATE UNIQUE INDEX "category_parent_id_name_key_key" ON "category"("parent_id", "name_key") NULLS NOT DISTINCT;

CREATE INDEX "former_slug_category_id_idx" ON "former_slug"("category_id");

CREATE UNIQUE INDEX "page_url_key_key" ON "page"("url_key");

CREATE INDEX "page_views_id_idx" ON "page"("views" DESC, "id");

CREATE INDEX "page_added_at_id_visible_idx" ON "page"("added_at", "id", "visible");

CREATE INDEX "page_added_by_id_idx" ON "page"("added_by_id");

CREATE INDEX "page_trash_id_idx" ON "page"("trash_id");

-- Read backwards. The negated id puts the oldest first among equals, and keeps one direction for cursors.
CREATE INDEX "listing_by_views_idx" ON "listing"("category_id", "visible", "pinned", "views", (-"page_id"));

CREATE INDEX "listing_category_id_visible_listed_at_page_id_idx" ON "listing"("category_id", "visible", "listed_at", "page_id");

CREATE INDEX "listing_category_id_visible_sort_key_page_id_idx" ON "listing"("category_id", "visible", "sort_key", "page_id");

CREATE INDEX "listing_listed_by_id_idx" ON "listing"("listed_by_id");

CREATE INDEX "listing_trash_id_idx" ON "listing"("trash_id");

CREATE INDEX "category_like_category_id_idx" ON "category_like"("category_id");

CREATE INDEX "daily_page_clicks_day_idx" ON "daily_page_clicks"("day");

CREATE INDEX "daily_category_views_day_idx" ON "daily_category_views"("day");

CREATE UNIQUE INDEX "app_user_username_key_key" ON "app_user"("username_key");

CREATE UNIQUE INDEX "app_user_email_key" ON "app_user"("email");

CREATE INDEX "app_user_role_idx" ON "app_user"("role");

CREATE INDEX "session_user_id_idx" ON "session"("user_id");

CREATE INDEX "session_expires_at_idx" ON "session"("expires_at");

CREATE INDEX "audit_entry_record_type_record_id_id_idx" ON "audit_entry"("record_type", "record_id", "id");

CREATE INDEX "audit_entry_actor_id_id_idx" ON "audit_entry"("actor_id", "id");

ALTER TABLE "category" ADD CONSTRAINT "category_parent_id_fkey" FOREIGN KEY ("parent_id") REFERENCES "category"("id") ON DELETE NO ACTION ON UPDATE CASCADE;

ALTER TABLE "category" ADD CONSTRAINT "category_added_by_id_fkey" FOREIGN KEY ("added_by_id") REFERENCES "app_user"("id") ON DELETE SET NULL ON UPDATE CASCADE;

ALTER TABLE "category" ADD CONSTRAINT "category_trash_id_fkey" FOREIGN KEY ("trash_id") REFERENCES "trash_entry"("id") ON DELETE NO ACTION ON UPDATE CASCADE;

ALTER TABLE "former_slug" ADD CONSTRAINT "former_slug_category_id_fkey" FOREIGN KEY ("category_id") REFERENCES "category"("id") ON DELETE CASCADE ON UPDATE CASCADE;

ALTER TABLE "page" ADD CONSTRAINT "page_added_by_id_fkey" FOREIGN KEY ("added_by_id") REFERENCES "app_user"("id") ON DELETE SET NULL ON UPDATE CASCADE;

ALTER TABLE "page" ADD CONSTRAINT "page_trash_id_fkey" FOREIGN KEY ("trash_id") REFERENCES "trash_entry"("id") ON DELETE NO ACTION ON UPDATE CASCADE;

ALTER TABLE "listing" ADD CONSTRAINT "listing_category_id_fkey" FOREIGN KEY ("category_id") REFERENCES "category"("id") ON DELETE CASCADE ON UPDATE CASCADE;

ALTER TABLE "listing" ADD CONSTRAINT "listing_page_id_fkey" FOREIGN KEY ("page_id") REFERENCES "page"("id") ON DELETE CASCADE ON UPDATE CASCADE;

ALTER TABLE "listing" ADD CONSTRAINT "listing_listed_by_id_fkey" FOREIGN KEY ("listed_by_id") REFERENCES "app_user"("id") ON DELETE SET NULL ON UPDATE CASCADE;

ALTER TABLE "listing" ADD CONSTRAINT "listing_trash_id_fkey" FOREIGN KEY ("trash_id") REFERENCES "trash_entry"("id") ON DELETE NO ACTION ON UPDATE CASCADE;

ALTER TABLE "category_like" ADD CONSTRAINT "category_like_user_id_fkey" FOREIGN KEY ("user_id") REFERENCES "app_user"("id") ON DELETE CASCADE ON UPDATE CASCADE;

ALTER TABLE "category_like" ADD CONSTRAINT "category_like_category_id_fkey" FOREIGN KEY ("category_id") REFERENCES "category"("id") ON DELETE CASCADE ON UPDATE CASCADE;

ALTER TABLE "daily_page_clicks" ADD CONSTRAINT "daily_page_clicks_page_id_fkey" FOREIGN KEY ("page_id") REFERENCES "page"("id") ON DELETE CASCADE ON UPDATE CASCADE;

ALTER TABLE "daily_category_views" ADD CONSTRAINT "daily_category_views_category_id_fkey" FOREIGN KEY ("category_id") REFERENCES "category"("id") ON DELETE CASCADE ON UPDATE CASCADE;

ALTER TABLE "session" ADD CONSTRAINT "session_user_id_fkey" FOREIGN KEY ("user_id") REFERENCES "app_user"("id") ON DELETE CASCADE ON UPDATE CASCADE;

ALTER TABLE "trash_entry" ADD CONSTRAINT "trash_entry_trashed_by_id_fkey" FOREIGN KEY ("trashed_by_id") REFERENCES "app_user"("id") ON DELETE SET NULL ON UPDATE CASCADE;

ALTER TABLE "audit_entry" ADD CONSTRAINT "audit_entry_actor_id_fkey" FOREIGN KEY ("actor_id") REFERENCES "app_user"("id") ON DELETE SET NULL ON UPDATE CASCADE;

ALTER TABLE "category" ADD CONSTRAINT "category_counts_check" CHECK ("views" >= 0 AND "likes" >= 0);

-- /goto redirects to whatever is stored here.
ALTER TABLE "page" ADD CONSTRAINT "page_url_check" CHECK ("url" LIKE 'http://%' OR "url" LIKE 'https://%');
