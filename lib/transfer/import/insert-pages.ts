import { setImmediate as nextTurn } from "node:timers/promises";
import { asColumn, join, raw, sql, type Sql, type Transaction } from "@/lib/db/client";
import { URL_KEY_VERSION } from "@/lib/urls/url-key";
import type { CleanLink, CleanListing } from "./clean-link";

// The bulk of an import: new pages, with their words and their listings.

export interface NewPage {
  id: number;
  link: CleanLink;
  words: string;
}

export interface NewListing {
  listing: CleanListing;
  page: NewPage;
  categoryId: number;
}

type Column<Row> = [name: string, type: string, read: (row: Row) => string | number | boolean];

function insertInto<Row>(table: string, rows: Row[], columns: Column<Row>[]): Sql {
  const values = columns.map(
    ([, type, read]) => sql`unnest(${asColumn(rows.map(read))})::${raw(type)}`,
  );
  return sql`INSERT INTO ${raw(table)} (${raw(columns.map(([name]) => name).join())}) SELECT ${join(values)}`;
}

const timeOf = ({ link }: NewPage) => link.addedAt?.toISOString() ?? "now";

export function pagesInsert(pages: NewPage[]): Sql {
  return insertInto("page", pages, [
    ["id", "int", ({ id }) => id],
    ["title", "text", ({ link }) => link.page.title],
    ["sort_key", "text", ({ link }) => link.page.sortKey],
    ["url", "text", ({ link }) => link.page.url],
    ["url_key", "uuid", ({ link }) => link.page.urlKey],
    ["url_key_version", "smallint", () => URL_KEY_VERSION],
    ["description", "text", ({ link }) => link.page.description],
    ["views", "int", ({ link }) => link.views],
    ["added_at", "timestamptz", timeOf],
  ]);
}

export function listingsInsert(listings: NewListing[], starter: boolean): Sql {
  // By category, as most of the table's indexes are.
  const ordered = listings.toSorted((a, b) => a.categoryId - b.categoryId || a.page.id - b.page.id);
  return insertInto("listing", ordered, [
    ["page_id", "int", ({ page }) => page.id],
    ["category_id", "int", ({ categoryId }) => categoryId],
    ["note", "text", ({ listing }) => listing.note],
    ["pinned", "boolean", ({ listing }) => listing.pinned],
    ["views", "int", ({ page }) => page.link.views],
    ["sort_key", "text", ({ page }) => page.link.page.sortKey],
    ["listed_at", "timestamptz", ({ page }) => timeOf(page)],
    ["page_visible", "boolean", () => true],
    ["starter", "boolean", () => starter],
  ]);
}

/** Runs a statement, and meanwhile does `work`, which must not use the database. */
export async function during<Result>(
  tx: Transaction,
  statement: Sql | undefined,
  work: () => Result,
): Promise<Result> {
  const [, result] = await Promise.all([
    statement && tx.$executeRaw(statement),
    nextTurn().then(work),
  ]);
  return result;
}
