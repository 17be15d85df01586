import { resolveCategory } from "@/lib/categories/resolve-category";
import { db, join, raw, sql, type Sql } from "@/lib/db/client";
import { escapeLike } from "@/lib/db/like-pattern";
import { parseId } from "@/lib/input/parse";
import { sortKeyOf } from "@/lib/text/fold";
import { cleanUrl } from "@/lib/urls/clean-url";
import { urlKeyOf } from "@/lib/urls/url-key";
import type { Filter } from "./resource";

// Searches and filters that declarations share.

export function containing(text: string, ...columns: string[]): Sql {
  return join(
    columns.map((column) => sql`${raw(column)} ILIKE ${`%${escapeLike(text)}%`}`),
    " OR ",
    "(",
    ")",
  );
}

/** Pages with this address or id, or else with words in the title or URL that begin with each word of `text`. */
export function pageMatching(text: string, idColumn: string): Sql {
  const { url } = /^https?:\/\//i.test(text) ? cleanUrl(text) : { url: undefined };
  const id = /^#\d+$/.test(text) ? parseId(text.slice(1)) : null;
  const column = raw(idColumn);
  if (id !== null) return sql`${column} = ${id}`;
  if (url) {
    const key = urlKeyOf(url);
    return sql`${column} IN (
      SELECT id FROM page WHERE url_key = ${key}::uuid UNION ALL SELECT page_id FROM former_page WHERE url_key = ${key}::uuid)`;
  }
  // Split as the database's search_words does, which also leaves nothing that needs quoting.
  const words = sortKeyOf(text)
    .split(/[ -/:-@[-`{-~]+/)
    .filter(Boolean);
  if (words.length === 0) return sql`false`;
  // One letter would begin a word of nearly every page.
  const query = words
    .map((word) => (/^[a-z\d]$/.test(word) ? `'${word}'` : `'${word}':*`))
    .join(" & ");
  const matches = sql`${column} IN (SELECT page_id FROM page_search WHERE words @@ ${query}::tsquery)`;
  // The index has no punctuation, which is all that tells C from C++ and C#.
  const signed = sortKeyOf(text).match(/\w+[+#]+/g) ?? [];
  return join(
    [
      matches,
      ...signed.map(
        (word) =>
          sql`EXISTS (SELECT FROM page own WHERE own.id = ${column} AND strpos(own.sort_key, ${word}) > 0)`,
      ),
    ],
    " AND ",
  );
}

export function byChoice(
  label: string,
  column: string,
  choices: Record<string, string>,
  initial?: string,
): Filter {
  // The value is one of `choices`, and left untyped so that it compares with an enum as well as with text.
  return { label, choices, initial, where: (value) => sql`${raw(column)} = ${value}` };
}

export function byYesNo(label: string, column: string): Filter {
  return {
    label,
    choices: { yes: "Yes", no: "No" },
    where: (value) => sql`${raw(column)} = ${value === "yes"}`,
  };
}

export function byId(label: string, column: string): Filter {
  return { label, where: (value) => sql`${raw(column)} = ${parseId(value) ?? 0}` };
}

/** These categories and all below them. As a list, it lets PostgreSQL judge how many rows it selects. */
export async function subtreeIds(ids: number[]): Promise<number[]> {
  const rows = await db().$queryRaw<
    { id: number }[]
  >`SELECT id FROM category WHERE lineage && ${ids}::int[]`;
  return rows.map(({ id }) => id);
}

/** A category that is picked by search, with everything below it. */
export function byCategory(within: (categoryIds: number[]) => Sql): Filter {
  return {
    label: "Category",
    relation: "categories",
    where: async (reference) =>
      within(await subtreeIds([(await resolveCategory(db(), reference, "category")).id])),
  };
}

export function among(column: string): (ids: number[]) => Sql {
  return (ids) => sql`${raw(column)} = ANY(${ids}::int[])`;
}

/** Pages that one of these categories lists. */
export function listedIn(pageIdColumn: string): (categoryIds: number[]) => Sql {
  return (ids) => sql`EXISTS (
    SELECT FROM listing WHERE page_id = ${raw(pageIdColumn)} AND category_id = ANY(${ids}::int[]) AND trash_id IS NULL)`;
}
