DROP INDEX "page_views_id_idx";

ALTER TABLE "listing" ADD COLUMN     "id" SERIAL NOT NULL,
ADD COLUMN     "version" INTEGER NOT NULL DEFAULT 1;

ALTER TABLE "app_user" ADD COLUMN     "suspended" BOOLEAN NOT NULL DEFAULT false;

ALTER TABLE "trash_entry" ALTER COLUMN "record_id" DROP NOT NULL;

CREATE TABLE "former_page" (
    "id" INTEGER NOT NULL,
    "url_key" UUID,
    "url" TEXT NOT NULL,
    "page_id" INTEGER NOT NULL,

    CONSTRAINT "former_page_pkey" PRIMARY KEY ("id")
);

CREATE TABLE "page_search" (
    "page_id" INTEGER NOT NULL,
    "words" tsvector NOT NULL,

    CONSTRAINT "page_search_pkey" PRIMARY KEY ("page_id")
);

CREATE TABLE "editor" (
    "id" SERIAL NOT NULL,
    "user_id" INTEGER NOT NULL,
    "category_id" INTEGER NOT NULL,

    CONSTRAINT "editor_pkey" PRIMARY KEY ("id")
);

CREATE TABLE "submission" (
    "id" SERIAL NOT NULL,
    "listing_id" INTEGER,
    "category_id" INTEGER,
    "status" "status" NOT NULL DEFAULT 'pending',
    "reason" TEXT NOT NULL DEFAULT '',
    "submitted_by_id" INTEGER,
    "submitted_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "submission_pkey" PRIMARY KEY ("id")
);

CREATE TABLE "report" (
    "id" SERIAL NOT NULL,
    "page_id" INTEGER NOT NULL,
    "kind" TEXT NOT NULL,
    "comment" TEXT NOT NULL DEFAULT '',
    "status" TEXT NOT NULL DEFAULT 'open',
    "note" TEXT NOT NULL DEFAULT '',
    "version" INTEGER NOT NULL DEFAULT 1,
    "reported_by_id" INTEGER,
    "reported_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "report_pkey" PRIMARY KEY ("id")
);

CREATE TABLE "blocked_host" (
    "id" SERIAL NOT NULL,
    "host" TEXT NOT NULL,
    "reason" TEXT NOT NULL DEFAULT '',
    "blocked_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "blocked_host_pkey" PRIMARY KEY ("id")
);

CREATE TABLE "article" (
    "id" SERIAL NOT NULL,
    "title" TEXT NOT NULL,
    "slug" TEXT NOT NULL,
    "former_slugs" TEXT[] NOT NULL DEFAULT ARRAY[]::TEXT[],
    "body" TEXT NOT NULL,
    "version" INTEGER NOT NULL DEFAULT 1,
    "trash_id" INTEGER,
    "updated_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "article_pkey" PRIMARY KEY ("id")
);

CREATE TABLE "menu_item" (
    "id" SERIAL NOT NULL,
    "label" TEXT NOT NULL,
    "position" INTEGER NOT NULL,
    "article_id" INTEGER,
    "built_in" TEXT,
    "category_id" INTEGER,
    "url" TEXT,
    "version" INTEGER NOT NULL DEFAULT 1,
    "trash_id" INTEGER,

    CONSTRAINT "menu_item_pkey" PRIMARY KEY ("id")
);

CREATE UNIQUE INDEX "former_page_url_key_key" ON "former_page"("url_key");

CREATE INDEX "former_page_page_id_idx" ON "former_page"("page_id");

CREATE INDEX "page_search_words_idx" ON "page_search" USING GIN ("words");

CREATE INDEX "editor_category_id_idx" ON "editor"("category_id");

CREATE UNIQUE INDEX "editor_user_id_category_id_key" ON "editor"("user_id", "category_id");

CREATE INDEX "submission_status_id_idx" ON "submission"("status", "id");

CREATE INDEX "submission_submitted_by_id_id_idx" ON "submission"("submitted_by_id", "id");

CREATE UNIQUE INDEX "submission_listing_id_key" ON "submission"("listing_id");

CREATE UNIQUE INDEX "submission_category_id_key" ON "submission"("category_id");

CREATE INDEX "report_page_id_idx" ON "report"("page_id");

CREATE INDEX "report_status_id_idx" ON "report"("status", "id");

CREATE INDEX "report_reported_by_id_idx" ON "report"("reported_by_id");

CREATE UNIQUE INDEX "blocked_host_host_key" ON "blocked_host"("host");

CREATE UNIQUE INDEX "article_slug_key" ON "article"("slug");

CREATE INDEX "page_sort_key_id_idx" ON "page"("sort_key", "id");

CREATE UNIQUE INDEX "listing_id_key" ON "listing"("id");

ALTER TABLE "former_page" ADD CONSTRAINT "former_page_page_id_fkey" FOREIGN KEY ("page_id") REFERENCES "page"("id") ON DELETE CASCADE ON UPDATE CASCADE;

ALTER TABLE "page_search" ADD CONSTRAINT "page_search_page_id_fkey" FOREIGN KEY ("page_id") REFERENCES "page"("id") ON DELETE CASCADE ON UPDATE CASCADE;

ALTER TABLE "editor" ADD CONSTRAINT "editor_user_id_fkey" FOREIGN KEY ("user_id") REFERENCES "app_user"("id") ON DELETE CASCADE ON UPDATE CASCADE;

ALTER TABLE "editor" ADD CONSTRAINT "editor_category_id_fkey" FOREIGN KEY ("category_id") REFERENCES "category"("id") ON DELETE CASCADE ON UPDATE CASCADE;

ALTER TABLE "submission" ADD CONSTRAINT "submission_listing_id_fkey" FOREIGN KEY ("listing_id") REFERENCES "listing"("id") ON DELETE CASCADE ON UPDATE CASCADE;

ALTER TABLE "submission" ADD CONSTRAINT "submission_category_id_fkey" FOREIGN KEY ("category_id") REFERENCES "category"("id") ON DELETE CASCADE ON UPDATE CASCADE;

ALTER TABLE "submission" ADD CONSTRAINT "submission_submitted_by_id_fkey" FOREIGN KEY ("submitted_by_id") REFERENCES "app_user"("id") ON DELETE SET NULL ON UPDATE CASCADE;

ALTER TABLE "report" ADD CONSTRAINT "report_page_id_fkey" FOREIGN KEY ("page_id") REFERENCES "page"("id") ON DELETE CASCADE ON UPDATE CASCADE;

ALTER TABLE "report" ADD CONSTRAINT "report_reported_by_id_fkey" FOREIGN KEY ("reported_by_id") REFERENCES "app_user"("id") ON DELETE SET NULL ON UPDATE CASCADE;

ALTER TABLE "article" ADD CONSTRAINT "article_trash_id_fkey" FOREIGN KEY ("trash_id") REFERENCES "trash_entry"("id") ON DELETE NO ACTION ON UPDATE CASCADE;

ALTER TABLE "menu_item" ADD CONSTRAINT "menu_item_article_id_fkey" FOREIGN KEY ("article_id") REFERENCES "article"("id") ON DELETE CASCADE ON UPDATE CASCADE;

ALTER TABLE "menu_item" ADD CONSTRAINT "menu_item_category_id_fkey" FOREIGN KEY ("category_id") REFERENCES "category"("id") ON DELETE CASCADE ON UPDATE CASCADE;

ALTER TABLE "menu_item" ADD CONSTRAINT "menu_item_trash_id_fkey" FOREIGN KEY ("trash_id") REFERENCES "trash_entry"("id") ON DELETE NO ACTION ON UPDATE CASCADE;
ALTER TABLE "submission" ADD CONSTRAINT "submission_subject_check" CHECK (num_nonnulls("listing_id", "category_id") = 1);

ALTER TABLE "menu_item" ADD CONSTRAINT "menu_item_target_check" CHECK (num_nonnulls("article_id", "built_in", "category_id", "url") = 1);

CREATE INDEX "page_by_views_idx" ON "page"("views", (-"id"));

CREATE INDEX "page_unpublished_idx" ON "page"("status", "id") WHERE "status" <> 'published';

CREATE INDEX "listing_category_id_id_idx" ON "listing"("category_id", "id");

-- The host backwards, so that a host and its subdomains are one range of the index.
CREATE FUNCTION host_key(url text) RETURNS text LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN reverse('.' || rtrim(split_part(split_part(url, '/', 3), ':', 1), '.'));

CREATE INDEX "page_host_idx" ON "page"((host_key("url")) COLLATE "C");

-- Split at ASCII punctuation alone, which no locale changes.
CREATE FUNCTION search_words(source text) RETURNS text[] LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN array_remove(string_to_array(translate(source, '!"#$%&''()*+,-./:;<=>?@[\]^_`{|}~', repeat(' ', 32)), ' '), '');

CREATE FUNCTION page_words(sort_key text, url text) RETURNS tsvector LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN array_to_tsvector(search_words(sort_key || ' ' || lower(left(split_part(url, '://', 2), 300))));

CREATE FUNCTION index_new_pages() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  INSERT INTO page_search SELECT id, page_words(sort_key, url) FROM new_pages;
  RETURN NULL;
END $$;

CREATE FUNCTION index_edited_page() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  UPDATE page_search SET words = page_words(NEW.sort_key, NEW.url) WHERE page_id = NEW.id;
  RETURN NULL;
END $$;

CREATE TRIGGER "index_new_pages" AFTER INSERT ON "page" REFERENCING NEW TABLE AS new_pages
FOR EACH STATEMENT EXECUTE FUNCTION index_new_pages();

CREATE TRIGGER "index_edited_page" AFTER UPDATE OF "sort_key", "url" ON "page"
FOR EACH ROW EXECUTE FUNCTION index_edited_page();

INSERT INTO "page_search" SELECT "id", page_words("sort_key", "url") FROM "page";

INSERT INTO "article" ("title", "slug", "body") VALUES ('About', 'about',
'This is a directory of the web, put together by the people who use it. Each link is here because someone thought it worth your time and filed it where you would look.

## Finding things

Walk down [the tree of categories](/categories), or type a subject into the search box. A category lists its most visited pages first.

## Taking part

[Register](/register) to add pages and categories, and to like the categories that you find useful. You can edit and remove what you added until someone else builds on it. If a link is broken, spam or in the wrong place, report it from its details.

## What is counted

Clicks on pages and views of categories are counted as daily totals. Your address is not stored with them, and nothing on this site loads from another.');

INSERT INTO "menu_item" ("label", "position", "built_in", "article_id") VALUES
    ('Categories', 1, 'categories', NULL),
    ('Add a page', 2, 'add-page', NULL),
    ('About', 3, NULL, (SELECT "id" FROM "article"));

CREATE INDEX "listing_pinned_idx" ON "listing"("id") WHERE "pinned";
