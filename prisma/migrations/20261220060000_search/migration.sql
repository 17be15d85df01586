-- Rango now splits text into words itself. The triggers only note which pages it has to index.
DROP TRIGGER "index_new_pages" ON "page";
DROP TRIGGER "index_edited_page" ON "page";
DROP FUNCTION index_new_pages, index_edited_page, page_words, search_words;

-- Checking it cost an import a lookup for each page. A trigger takes the place of its cascade.
ALTER TABLE "page_search" DROP CONSTRAINT "page_search_page_id_fkey";
TRUNCATE "page_search";

CREATE TABLE "search_backlog" (
    "page_id" INTEGER NOT NULL,

    CONSTRAINT "search_backlog_pkey" PRIMARY KEY ("page_id")
);

CREATE TABLE "search_word" (
    "word" TEXT COLLATE "C" NOT NULL,

    CONSTRAINT "search_word_pkey" PRIMARY KEY ("word")
);

CREATE INDEX "search_word_word_idx" ON "search_word" USING GIN ("word" gin_trgm_ops);
CREATE INDEX "tag_sort_key_idx" ON "tag" USING GIN ("sort_key" gin_trgm_ops);

CREATE FUNCTION note_new_pages() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  -- An import brings the words along.
  IF current_setting('rango.brings_words', true) IS DISTINCT FROM 'on' THEN
    INSERT INTO search_backlog SELECT id FROM new_pages ON CONFLICT DO NOTHING;
  END IF;
  RETURN NULL;
END $$;

CREATE FUNCTION note_edited_page() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  INSERT INTO search_backlog VALUES (NEW.id) ON CONFLICT DO NOTHING;
  RETURN NULL;
END $$;

CREATE FUNCTION forget_deleted_pages() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  DELETE FROM page_search WHERE page_id = ANY(ARRAY(SELECT id FROM deleted_pages));
  RETURN NULL;
END $$;

CREATE TRIGGER "note_new_pages" AFTER INSERT ON "page" REFERENCING NEW TABLE AS new_pages
FOR EACH STATEMENT EXECUTE FUNCTION note_new_pages();
CREATE TRIGGER "note_edited_page" AFTER UPDATE OF "title", "url", "description" ON "page"
FOR EACH ROW EXECUTE FUNCTION note_edited_page();
CREATE TRIGGER "forget_deleted_pages" AFTER DELETE ON "page" REFERENCING OLD TABLE AS deleted_pages
FOR EACH STATEMENT EXECUTE FUNCTION forget_deleted_pages();

INSERT INTO "search_backlog" SELECT "id" FROM "page";
