-- Imported rows have none of these, and need not be written to their indexes.
DROP INDEX "page_added_by_id_id_idx", "page_trash_id_idx", "listing_listed_by_id_idx", "listing_trash_id_idx";
CREATE INDEX "page_added_by_idx" ON "page"("added_by_id", "id") WHERE "added_by_id" IS NOT NULL;
CREATE INDEX "page_trashed_idx" ON "page"("trash_id") WHERE "trash_id" IS NOT NULL;
CREATE INDEX "listing_listed_by_idx" ON "listing"("listed_by_id") WHERE "listed_by_id" IS NOT NULL;
CREATE INDEX "listing_trashed_idx" ON "listing"("trash_id") WHERE "trash_id" IS NOT NULL;

-- The same words as translate() gives, in less than half the time.
CREATE OR REPLACE FUNCTION search_words(source text) RETURNS text[] LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN array_remove(regexp_split_to_array(source, '[ -/:-@[-`{-~]+'), '');
