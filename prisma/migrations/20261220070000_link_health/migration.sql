CREATE TABLE "link_check" (
    "page_id" INTEGER NOT NULL,
    "outcome" TEXT NOT NULL,
    "detail" TEXT NOT NULL,
    "moved_to" TEXT,
    "failures" INTEGER NOT NULL DEFAULT 0,
    "failed_on" DATE,
    "checked_at" TIMESTAMPTZ(3) NOT NULL,
    "retry_at" TIMESTAMPTZ(3),
    "retry_host" TEXT,

    CONSTRAINT "link_check_pkey" PRIMARY KEY ("page_id")
);

ALTER TABLE "link_check" ADD CONSTRAINT "link_check_page_id_fkey" FOREIGN KEY ("page_id") REFERENCES "page"("id") ON DELETE CASCADE ON UPDATE CASCADE;
ALTER TABLE "link_check" ADD CONSTRAINT "link_check_outcome_check" CHECK ("outcome" IN ('ok', 'moved', 'inconclusive', 'dead'));

CREATE INDEX "link_check_outcome_page_id_idx" ON "link_check"("outcome", "page_id");

-- What is known of one address says nothing of another.
CREATE FUNCTION forget_link_check() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  DELETE FROM link_check WHERE page_id = NEW.id;
  RETURN NULL;
END $$;

CREATE TRIGGER "forget_link_check" AFTER UPDATE OF "url" ON "page"
FOR EACH ROW WHEN (OLD.url <> NEW.url) EXECUTE FUNCTION forget_link_check();
