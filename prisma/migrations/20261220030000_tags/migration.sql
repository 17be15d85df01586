CREATE TABLE "tag_type" (
    "id" SERIAL NOT NULL,
    "title" TEXT NOT NULL,
    "slug" TEXT NOT NULL,
    "former_slugs" TEXT[] NOT NULL DEFAULT ARRAY[]::TEXT[],
    "order_by" TEXT NOT NULL DEFAULT 'name',
    "descending" BOOLEAN NOT NULL DEFAULT false,
    "public" BOOLEAN NOT NULL DEFAULT true,
    "members_create" BOOLEAN NOT NULL DEFAULT true,
    "everywhere" BOOLEAN NOT NULL DEFAULT true,
    "plain" BOOLEAN NOT NULL DEFAULT false,
    "version" INTEGER NOT NULL DEFAULT 1,
    "trash_id" INTEGER,

    CONSTRAINT "tag_type_pkey" PRIMARY KEY ("id")
);

CREATE TABLE "tag_type_category" (
    "type_id" INTEGER NOT NULL,
    "category_id" INTEGER NOT NULL,

    CONSTRAINT "tag_type_category_pkey" PRIMARY KEY ("type_id","category_id")
);

CREATE TABLE "tag_field" (
    "id" SERIAL NOT NULL,
    "type_id" INTEGER NOT NULL,
    "side" TEXT NOT NULL,
    "label" TEXT NOT NULL,
    "key" TEXT NOT NULL,
    "kind" TEXT NOT NULL,
    "choices" TEXT[] NOT NULL DEFAULT ARRAY[]::TEXT[],
    "required" BOOLEAN NOT NULL DEFAULT false,
    "version" INTEGER NOT NULL DEFAULT 1,
    "trash_id" INTEGER,

    CONSTRAINT "tag_field_pkey" PRIMARY KEY ("id")
);

CREATE TABLE "tag" (
    "id" SERIAL NOT NULL,
    "type_id" INTEGER NOT NULL,
    "name" TEXT NOT NULL,
    "name_key" TEXT NOT NULL,
    "sort_key" TEXT COLLATE "C" NOT NULL,
    "slug" TEXT NOT NULL,
    "field_values" JSONB NOT NULL DEFAULT '{}',
    "curated" BOOLEAN NOT NULL DEFAULT false,
    "page_count" INTEGER NOT NULL DEFAULT 0,
    "version" INTEGER NOT NULL DEFAULT 1,
    "trash_id" INTEGER,

    CONSTRAINT "tag_pkey" PRIMARY KEY ("id")
);

CREATE TABLE "former_tag" (
    "id" SERIAL NOT NULL,
    "tag_id" INTEGER NOT NULL,
    "slug" TEXT NOT NULL,
    "name_key" TEXT NOT NULL,

    CONSTRAINT "former_tag_pkey" PRIMARY KEY ("id")
);

CREATE TABLE "page_tag" (
    "page_id" INTEGER NOT NULL,
    "tag_id" INTEGER NOT NULL,
    "field_values" JSONB NOT NULL DEFAULT '{}',
    "page_visible" BOOLEAN NOT NULL,

    CONSTRAINT "page_tag_pkey" PRIMARY KEY ("page_id","tag_id")
);

CREATE TABLE "api_token" (
    "id" SERIAL NOT NULL,
    "user_id" INTEGER NOT NULL,
    "name" TEXT NOT NULL,
    "hash" TEXT NOT NULL,
    "writes" BOOLEAN NOT NULL,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "used_at" TIMESTAMPTZ(3),

    CONSTRAINT "api_token_pkey" PRIMARY KEY ("id")
);

CREATE UNIQUE INDEX "tag_type_slug_key" ON "tag_type"("slug");

CREATE INDEX "tag_type_category_category_id_idx" ON "tag_type_category"("category_id");

CREATE UNIQUE INDEX "tag_field_type_id_side_key_key" ON "tag_field"("type_id", "side", "key");

CREATE INDEX "tag_type_id_sort_key_id_idx" ON "tag"("type_id", "sort_key", "id");

CREATE INDEX "tag_type_id_page_count_id_idx" ON "tag"("type_id", "page_count", "id");

CREATE INDEX "tag_trash_id_idx" ON "tag"("trash_id");

CREATE UNIQUE INDEX "tag_type_id_name_key_key" ON "tag"("type_id", "name_key");

CREATE UNIQUE INDEX "tag_type_id_slug_key" ON "tag"("type_id", "slug");

CREATE INDEX "former_tag_tag_id_idx" ON "former_tag"("tag_id");

CREATE INDEX "former_tag_slug_idx" ON "former_tag"("slug");

CREATE INDEX "former_tag_name_key_idx" ON "former_tag"("name_key");

CREATE INDEX "page_tag_tag_id_page_visible_page_id_idx" ON "page_tag"("tag_id", "page_visible", "page_id");

CREATE UNIQUE INDEX "api_token_hash_key" ON "api_token"("hash");

CREATE INDEX "api_token_user_id_idx" ON "api_token"("user_id");

ALTER TABLE "tag_type" ADD CONSTRAINT "tag_type_trash_id_fkey" FOREIGN KEY ("trash_id") REFERENCES "trash_entry"("id") ON DELETE NO ACTION ON UPDATE CASCADE;

ALTER TABLE "tag_type_category" ADD CONSTRAINT "tag_type_category_type_id_fkey" FOREIGN KEY ("type_id") REFERENCES "tag_type"("id") ON DELETE CASCADE ON UPDATE CASCADE;

ALTER TABLE "tag_type_category" ADD CONSTRAINT "tag_type_category_category_id_fkey" FOREIGN KEY ("category_id") REFERENCES "category"("id") ON DELETE CASCADE ON UPDATE CASCADE;

ALTER TABLE "tag_field" ADD CONSTRAINT "tag_field_type_id_fkey" FOREIGN KEY ("type_id") REFERENCES "tag_type"("id") ON DELETE CASCADE ON UPDATE CASCADE;

ALTER TABLE "tag_field" ADD CONSTRAINT "tag_field_trash_id_fkey" FOREIGN KEY ("trash_id") REFERENCES "trash_entry"("id") ON DELETE NO ACTION ON UPDATE CASCADE;

ALTER TABLE "tag" ADD CONSTRAINT "tag_type_id_fkey" FOREIGN KEY ("type_id") REFERENCES "tag_type"("id") ON DELETE CASCADE ON UPDATE CASCADE;

ALTER TABLE "tag" ADD CONSTRAINT "tag_trash_id_fkey" FOREIGN KEY ("trash_id") REFERENCES "trash_entry"("id") ON DELETE NO ACTION ON UPDATE CASCADE;

ALTER TABLE "former_tag" ADD CONSTRAINT "former_tag_tag_id_fkey" FOREIGN KEY ("tag_id") REFERENCES "tag"("id") ON DELETE CASCADE ON UPDATE CASCADE;

ALTER TABLE "page_tag" ADD CONSTRAINT "page_tag_page_id_fkey" FOREIGN KEY ("page_id") REFERENCES "page"("id") ON DELETE CASCADE ON UPDATE CASCADE;

ALTER TABLE "page_tag" ADD CONSTRAINT "page_tag_tag_id_fkey" FOREIGN KEY ("tag_id") REFERENCES "tag"("id") ON DELETE CASCADE ON UPDATE CASCADE;

ALTER TABLE "api_token" ADD CONSTRAINT "api_token_user_id_fkey" FOREIGN KEY ("user_id") REFERENCES "app_user"("id") ON DELETE CASCADE ON UPDATE CASCADE;
-- Triggers, so that the count also follows deletes that cascade from a page.
CREATE FUNCTION count_tagged_pages() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  IF TG_OP <> 'DELETE' THEN
    UPDATE tag SET page_count = page_count + change.pages
    FROM (SELECT tag_id, count(*) AS pages FROM added WHERE page_visible GROUP BY tag_id) AS change
    WHERE id = change.tag_id;
  END IF;
  IF TG_OP <> 'INSERT' THEN
    UPDATE tag SET page_count = page_count - change.pages
    FROM (SELECT tag_id, count(*) AS pages FROM removed WHERE page_visible GROUP BY tag_id) AS change
    WHERE id = change.tag_id;
  END IF;
  RETURN NULL;
END $$;

CREATE TRIGGER "count_added" AFTER INSERT ON "page_tag" REFERENCING NEW TABLE AS added
FOR EACH STATEMENT EXECUTE FUNCTION count_tagged_pages();

CREATE TRIGGER "count_changed" AFTER UPDATE ON "page_tag" REFERENCING NEW TABLE AS added OLD TABLE AS removed
FOR EACH STATEMENT EXECUTE FUNCTION count_tagged_pages();

CREATE TRIGGER "count_removed" AFTER DELETE ON "page_tag" REFERENCING OLD TABLE AS removed
FOR EACH STATEMENT EXECUTE FUNCTION count_tagged_pages();

INSERT INTO "tag_type" ("title", "slug", "plain") VALUES ('Tag', 'tag', true);

UPDATE "menu_item" SET "position" = "position" + 1 WHERE "position" > 1;

INSERT INTO "menu_item" ("label", "position", "built_in") VALUES ('Resources', 2, 'resources');
