import type { Transaction } from "@/lib/db/client";
import type { PageColumns } from "@/lib/pages/columns";
import { URL_KEY_VERSION } from "@/lib/urls/url-key";
import type { CategoryIndex, CategoryNode } from "./category-index";
import type { CleanLink } from "./clean-link";
import type { ImportReport } from "./link";

/** What an import carries from batch to batch. */
export interface ImportRun {
  tx: Transaction;
  categories: CategoryIndex;
  report: ImportReport;
  starter: boolean;
  /** The categories that have gained a listing. */
  grown: Set<number>;
}

interface Placement {
  urlKey: string;
  category: CategoryNode;
}

async function findKnown(tx: Transaction, links: CleanLink[]): Promise<Map<string, boolean>> {
  const rows = await tx.$queryRaw<{ key: string; visible: boolean }[]>`
    SELECT url_key::text AS key, visible FROM page
    WHERE url_key = ANY(${links.map(({ page }) => page.urlKey)}::uuid[])`;
  return new Map(rows.map(({ key, visible }) => [key, visible]));
}

// Arrays and unnest, because createMany is some ten times slower.
async function insertPages(tx: Transaction, pages: PageColumns[]): Promise<void> {
  await tx.$executeRaw`
    INSERT INTO page (title, sort_key, url, url_key, description, url_key_version)
    SELECT *, ${URL_KEY_VERSION}::int FROM unnest(
      ${pages.map((page) => page.title)}::text[],
      ${pages.map((page) => page.sortKey)}::text[],
      ${pages.map((page) => page.url)}::text[],
      ${pages.map((page) => page.urlKey)}::uuid[],
      ${pages.map((page) => page.description)}::text[])`;
}

async function insertListings(
  { tx, starter, grown }: ImportRun,
  placements: Placement[],
): Promise<void> {
  // A starter listing that the operator's own file repeats is theirs from then on.
  const rows = await tx.$queryRaw<{ id: number }[]>`
    WITH listed AS (
      INSERT INTO listing (page_id, category_id, views, sort_key, page_visible, starter)
      SELECT p.id, given.category_id, p.views, p.sort_key, p.visible, ${starter}::boolean
      FROM (
        SELECT DISTINCT * FROM unnest(
          ${placements.map(({ urlKey }) => urlKey)}::uuid[],
          ${placements.map(({ category }) => category.id)}::int[]) AS pair(url_key, category_id)
      ) AS given JOIN page p USING (url_key)
      ON CONFLICT (page_id, category_id) DO UPDATE SET starter = false
        WHERE listing.starter AND NOT excluded.starter
      RETURNING category_id)
    SELECT DISTINCT category_id AS id FROM listed`;
  for (const { id } of rows) grown.add(id);
}

export async function storeBatch(run: ImportRun, links: CleanLink[]): Promise<void> {
  const { tx, categories, report } = run;
  const known = await findKnown(tx, links);
  const newPages: PageColumns[] = [];
  const placements: Placement[] = [];

  for (const { line, page, folders } of links) {
    // Importing a list again must not undo the curating that was done since.
    const isHidden = known.get(page.urlKey) === false;
    const category = isHidden ? null : categories.place(folders);
    if (!category) {
      const reason = `${isHidden ? "This page" : "Its category"} has been removed from the directory, or is not approved.`;
      report.skipped.push({ line, value: page.url, reason });
      continue;
    }
    if (known.has(page.urlKey)) report.merged++;
    else newPages.push(page);
    known.set(page.urlKey, true);
    placements.push({ urlKey: page.urlKey, category });
  }

  report.added += newPages.length;
  await categories.save(run.starter);
  await insertPages(tx, newPages);
  await insertListings(run, placements);
}
