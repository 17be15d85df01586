import { read, sql, type Sql } from "@/lib/db/client";

/** Pages that match equally well, described both ways in which they can be looked for. */
export interface Matches {
  /** Selects their ids from an index. */
  source: Sql;
  /** Whether the page `p` is one of them. */
  test: Sql;
  /** Those of them that lead, whatever their clicks. */
  first?: Sql;
}

export interface Bounds {
  /** So many matches are simply sorted. */
  few: number;
  /** So many of the directory's most clicked pages are tried when there are more. */
  popular: number;
  /** So many matches are sorted when those are not enough. */
  many: number;
}

export const BOUNDS: Bounds = { few: 1000, popular: 5000, many: 10_000 };

/**
 * The ids of the `count` most clicked matches that pass `filter`, for work that does not grow with their number.
 * A common word is soon met among the most clicked pages, and a rare one has few pages to sort.
 */
export async function mostClicked(
  { source, test, first = sql`false` }: Matches,
  filter: Sql,
  count: number,
  bounds: Bounds,
): Promise<number[]> {
  const [few] = await read<{ ids: number[] }>(sql`
    SELECT ARRAY(
      SELECT id FROM (SELECT id, views, ${first} AS leads FROM page p WHERE id = ANY(found.ids) AND ${filter} OFFSET 0) AS p
      ORDER BY leads DESC, views DESC, id LIMIT ${count}) AS ids
    FROM (SELECT ARRAY(${source} LIMIT ${bounds.few + 1}) AS ids OFFSET 0) AS found
    WHERE cardinality(found.ids) <= ${bounds.few}`);
  if (few) return few.ids;

  const popular = await idsOf(sql`
    SELECT id FROM (SELECT *, -id AS place FROM page ORDER BY views DESC, -id DESC LIMIT ${bounds.popular}) AS p
    WHERE ${test} AND ${filter} ORDER BY views DESC, place DESC LIMIT ${count}`);
  if (popular.length === count) return popular;

  const sorted = await idsOf(sql`
    SELECT id FROM (
      SELECT id, views FROM page p WHERE id IN (${source}) AND ${filter} LIMIT ${bounds.many}) AS p
    ORDER BY views DESC, id LIMIT ${count}`);
  return [...new Set([...popular, ...sorted])].slice(0, count);
}

async function idsOf(query: Sql): Promise<number[]> {
  return (await read<{ id: number }>(query)).map(({ id }) => id);
}
