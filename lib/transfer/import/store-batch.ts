import { asRows, type Sql, type Transaction } from "@/lib/db/client";
import { hostsAbove } from "@/lib/moderation/blocked-hosts";
import { wordsInsert } from "@/lib/search/index-pages";
import type { PageWords } from "@/lib/search/lexemes";
import type { CategoryIndex, CategoryNode } from "./category-index";
import type { Cleaner, CleanLink, CleanListing } from "./clean-link";
import type { Gaps } from "./gaps";
import { during, listingsInsert, pagesInsert, type NewListing, type NewPage } from "./insert-pages";
import type { ImportReport } from "./link";
import type { PageIds } from "./page-ids";
import type { KeySkipper } from "./skip-keys";
import type { TagIndex } from "./tag-index";

/** What an import carries from batch to batch. */
export interface ImportRun {
  tx: Transaction;
  cleaner: Cleaner;
  categories: CategoryIndex;
  tags: TagIndex;
  ids: PageIds;
  report: ImportReport;
  starter: boolean;
  blockedHosts: Set<string>;
  /** The categories that have gained a listing. */
  grown: Set<number>;
  gaps: Gaps;
  words: PageWords;
  /** The statement that indexes the last batch. */
  unindexed?: Sql;
  withoutKeyChecks: KeySkipper;
  /** The first page that could not keep the id that the file gave it. */
  renumbered?: CleanLink;
}

export interface IndexedLink extends CleanLink {
  words: string;
}

interface Known {
  id: number;
  visible: boolean;
}

interface Placement {
  pageId: number;
  category: CategoryNode;
  listing: CleanListing;
}

const keysOf = (links: CleanLink[]) => `{${links.map(({ page }) => page.urlKey).join()}}`;

/** By the key of a link: the page that it is, which after a merge has another key. */
async function findKnown(tx: Transaction, links: CleanLink[]): Promise<Map<string, Known>> {
  const keys = keysOf(links);
  // What a member took back must not keep the operator's own link out, so it makes way.
  await tx.$executeRaw`
    DELETE FROM page WHERE EXISTS (SELECT FROM trash_entry WHERE withdrawn)
      AND trash_id = ANY(ARRAY(SELECT id FROM trash_entry WHERE withdrawn)) AND url_key = ANY(${keys}::uuid[])`;
  const rows = await tx.$queryRaw<(Known & { asked: string })[]>`
    SELECT url_key::text AS asked, id, visible FROM page WHERE url_key = ANY(${keys}::uuid[])
    UNION ALL
    SELECT f.url_key::text, p.id, p.visible
    FROM former_page f JOIN page p ON p.id = f.page_id WHERE f.url_key = ANY(${keys}::uuid[])`;
  return new Map(rows.map((row) => [row.asked, row]));
}

/** For pages that the directory had before this batch. */
async function listKnownPages(
  { tx, starter, grown }: ImportRun,
  placements: Placement[],
): Promise<void> {
  if (placements.length === 0) return;
  const given = placements.map(({ pageId, category, listing: { note, pinned } }, at) => ({
    at,
    pageId,
    categoryId: category.id,
    note,
    pinned,
  }));
  // A starter listing or a withdrawn one that the operator's own file repeats is theirs from then on.
  // ON CONFLICT DO UPDATE would lock all the others too, and clicks would wait for the import.
  const rows = await tx.$queryRaw<{ id: number }[]>`
    WITH given AS (
      SELECT DISTINCT ON ("categoryId", "pageId") *
      FROM ${asRows(given)} AS given(at int, "pageId" int, "categoryId" int, note text, pinned boolean)
      ORDER BY "categoryId", "pageId", at),
    adopted AS (
      UPDATE listing l SET starter = false, trash_id = NULL, status = 'published', listed_by_id = NULL FROM given
      WHERE (l.page_id, l.category_id) = ("pageId", "categoryId")
        AND ((l.starter AND NOT ${starter}::boolean AND l.trash_id IS NULL) OR l.trash_id IN (SELECT id FROM trash_entry WHERE withdrawn))
      RETURNING category_id),
    listed AS (
      INSERT INTO listing (page_id, category_id, note, pinned, views, sort_key, page_visible, listed_at, starter)
      SELECT p.id, "categoryId", note, pinned, p.views, p.sort_key, p.visible, p.added_at, ${starter}::boolean
      FROM given JOIN page p ON p.id = "pageId" ON CONFLICT DO NOTHING RETURNING category_id)
    SELECT category_id AS id FROM listed UNION SELECT category_id FROM adopted`;
  for (const { id } of rows) grown.add(id);
}

/** The first mention of each new page in each category. */
function listingsOf(newPages: Map<number, NewPage>, placements: Placement[]): NewListing[] {
  const listings = new Map<string, NewListing>();
  for (const { pageId, category, listing } of placements) {
    const [page, key] = [newPages.get(pageId), `${pageId} ${category.id}`];
    if (page && !listings.has(key)) listings.set(key, { listing, page, categoryId: category.id });
  }
  return [...listings.values()];
}

/** Importing a list again must not undo the curating that was done since. */
function reasonToSkip({ blockedHosts }: ImportRun, url: string, known?: Known): string | undefined {
  const blocked = blockedHosts.size > 0 && hostsAbove(url).find((host) => blockedHosts.has(host));
  if (blocked) return `The host ${blocked} is blocked.`;
  return known?.visible === false ? "This page is in the trash, or is not approved." : undefined;
}

/** Decides what becomes of each link. */
function planBatch(run: ImportRun, links: IndexedLink[], known: Map<string, Known>) {
  const { categories, tags, ids, report } = run;
  const newPages = new Map<number, NewPage>();
  const formerPages: { id: number; url: string; pageId: number }[] = [];
  const placements: Placement[] = [];

  for (const link of links) {
    const { line, id, page } = link;
    const twin = known.get(page.urlKey);
    const reason = reasonToSkip(run, page.url, twin);
    const places = (reason ? [] : link.listings).flatMap((listing) => {
      const category = categories.place(listing.folders);
      return category ? { category, listing } : [];
    });
    if (places.length === 0) {
      report.skipped.push({
        line,
        value: page.url,
        reason: reason ?? "Its category is in the trash, or is not approved.",
      });
      continue;
    }
    const keptId = ids.claim(id) ? id : undefined;
    const pageId = twin?.id ?? keptId ?? ids.next();
    if (twin) {
      report.merged++;
      run.gaps.offer(pageId, link);
      if (keptId) formerPages.push({ id: keptId, url: page.url, pageId });
    } else {
      report.added++;
      run.gaps.note(pageId, link);
      newPages.set(pageId, { id: pageId, link, words: link.words });
      known.set(page.urlKey, { id: pageId, visible: true });
      if (id && !keptId) run.renumbered ??= link;
    }
    for (const { category, listing } of places) placements.push({ pageId, category, listing });
    for (const tag of link.tags) tags.tag(pageId, tag, line);
  }

  return { newPages, formerPages, placements, insert: pagesInsert([...newPages.values()]) };
}

/** Statements are put together while the database runs others, so a batch leaves its words for the next to store. */
export async function storeBatch(run: ImportRun, links: IndexedLink[]): Promise<void> {
  const { tx, categories, tags, starter } = run;
  const known = await findKnown(tx, links);
  const { newPages, formerPages, placements, insert } = await during(tx, run.unindexed, () =>
    planBatch(run, links, known),
  );
  run.unindexed = undefined;

  await categories.save(starter);
  if (newPages.size > 0) {
    await run.withoutKeyChecks(async () => {
      const insertListings = await during(tx, insert, () => {
        const listings = listingsOf(newPages, placements);
        for (const { categoryId } of listings) run.grown.add(categoryId);
        return listingsInsert(listings, starter);
      });
      run.unindexed = await during(tx, insertListings, () =>
        wordsInsert([...newPages.values()], run.words.takeWords()),
      );
    });
  }
  if (formerPages.length > 0) await tx.formerPage.createMany({ data: formerPages });
  await listKnownPages(
    run,
    placements.filter(({ pageId }) => !newPages.has(pageId)),
  );
  await tags.save();
  await run.gaps.fill(tx);
}
