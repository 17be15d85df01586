import type { Transaction } from "@/lib/db/client";
import { hostsAbove } from "@/lib/moderation/blocked-hosts";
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
  blockedHosts: Set<string>;
  /** The categories that have gained a listing. */
  grown: Set<number>;
}

interface Known {
  urlKey: string;
  visible: boolean;
}

interface Placement {
  urlKey: string;
  category: CategoryNode;
}

/** By the key of a link: the key of the page that it is, which after a merge is another. */
async function findKnown(tx: Transaction, links: CleanLink[]): Promise<Map<string, Known>> {
  const keys = links.map(({ page }) => page.urlKey);
  const rows = await tx.$queryRaw<(Known & { asked: string })[]>`
    SELECT url_key::text AS asked, url_key::text AS "urlKey", visible FROM page WHERE url_key = ANY(${keys}::uuid[])
    UNION ALL
    SELECT f.url_key::text, p.url_key::text, p.visible
    FROM former_page f JOIN page p ON p.id = f.page_id WHERE f.url_key = ANY(${keys}::uuid[])`;
  return new Map(rows.map((row) => [row.asked, row]));
}

/** What a member took back must not keep the operator's own link out, so it makes way. */
async function dropWithdrawn(tx: Transaction, links: CleanLink[]): Promise<void> {
  await tx.$executeRaw`
    DELETE FROM page WHERE trash_id = ANY(ARRAY(SELECT id FROM trash_entry WHERE withdrawn))
      AND url_key = ANY(${links.map(({ page }) => page.urlKey)}::uuid[])`;
}

// Arrays and unnest, because createMany is some ten times slower.
async function insertPages(tx: Transaction, pages: CleanLink["page"][]): Promise<void> {
  await tx.$executeRaw`
    INSERT INTO page (title, sort_key, url, url_key, description, views, added_at, url_key_version)
    SELECT *, ${URL_KEY_VERSION}::int FROM unnest(
      ${pages.map((page) => page.title)}::text[],
      ${pages.map((page) => page.sortKey)}::text[],
      ${pages.map((page) => page.url)}::text[],
      ${pages.map((page) => page.urlKey)}::uuid[],
      ${pages.map((page) => page.description)}::text[],
      ${pages.map((page) => page.views ?? 0)}::int[],
      ${pages.map((page) => page.addedAt?.toISOString() ?? "now")}::text[]::timestamptz[])`;
}

async function insertListings(
  { tx, starter, grown }: ImportRun,
  placements: Placement[],
): Promise<void> {
  // A starter listing or a withdrawn one that the operator's own file repeats is theirs from then on.
  const rows = await tx.$queryRaw<{ id: number }[]>`
    WITH listed AS (
      INSERT INTO listing (page_id, category_id, views, sort_key, page_visible, listed_at, starter)
      SELECT p.id, given.category_id, p.views, p.sort_key, p.visible, p.added_at, ${starter}::boolean
      FROM (
        SELECT DISTINCT * FROM unnest(
          ${placements.map(({ urlKey }) => urlKey)}::uuid[],
          ${placements.map(({ category }) => category.id)}::int[]) AS pair(url_key, category_id)
      ) AS given JOIN page p USING (url_key)
      ON CONFLICT (page_id, category_id) DO UPDATE SET starter = false, trash_id = NULL, status = 'published', listed_by_id = NULL
        WHERE (listing.starter AND NOT excluded.starter AND listing.trash_id IS NULL)
          OR listing.trash_id IN (SELECT id FROM trash_entry WHERE withdrawn)
      RETURNING category_id)
    SELECT DISTINCT category_id AS id FROM listed`;
  for (const { id } of rows) grown.add(id);
}

export async function storeBatch(run: ImportRun, links: CleanLink[]): Promise<void> {
  const { tx, categories, report } = run;
  await dropWithdrawn(tx, links);
  const known = await findKnown(tx, links);
  const newPages: CleanLink["page"][] = [];
  const placements: Placement[] = [];

  for (const { line, page, folders } of links) {
    const blocked =
      run.blockedHosts.size > 0 && hostsAbove(page.url).find((host) => run.blockedHosts.has(host));
    if (blocked) {
      report.skipped.push({ line, value: page.url, reason: `The host ${blocked} is blocked.` });
      continue;
    }
    const { urlKey, visible } = known.get(page.urlKey) ?? { urlKey: page.urlKey, visible: true };
    // Importing a list again must not undo the curating that was done since.
    const isHidden = !visible;
    const category = isHidden ? null : categories.place(folders);
    if (!category) {
      const reason = `${isHidden ? "This page" : "Its category"} is in the trash, or is not approved.`;
      report.skipped.push({ line, value: page.url, reason });
      continue;
    }
    if (known.has(page.urlKey)) report.merged++;
    else newPages.push(page);
    known.set(page.urlKey, { urlKey, visible });
    placements.push({ urlKey, category });
  }

  report.added += newPages.length;
  await categories.save(run.starter);
  await insertPages(tx, newPages);
  await insertListings(run, placements);
}
