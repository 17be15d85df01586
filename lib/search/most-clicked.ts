import { read, readPrepared, sql, type Sql } from "@/lib/db/client";

/** Pages that match equally well, described both ways in which they can be looked for. */
export interface Matches {
  /** Selects their ids from an index. */
  source: Sql;
  /** Whether the page `p` is one of them. */
  test: Sql;
  /** Those of them that lead, whatever their clicks. */
  first?: Sql;
  /** They are found by a key, with SQL that is the same for any query. */
  isLookup?: boolean;
}

export interface Bounds {
  /** So many matches are simply sorted. */
  few: number;
  /** So many of the directory's most clicked pages are tried when there are more. */
  popular: number;
  /** So many matches are sorted when those are not enough. */
  many: number;
}

export const BOUNDS: Bounds = { few: 150, popular: 10_000, many: 10_000 };

/** Which pages may be results. */
export interface Filter {
  condition: Sql;
  /** Unless they are all: about how many they are, what selects their ids, and what picks them out of an array of ids. */
  scope?: { pages: number; source: Sql; among: (ids: Sql) => Sql };
}

// Popular pages stay in memory, so trying one costs about half as much as sorting a match.
const TRY_COST = 0.5;

/**
 * The ids of the `count` most clicked matches that pass the filter, for work that does not grow with their number.
 * A common word is soon met among the most clicked pages, and a rare one has few pages to sort.
 */
export async function mostClicked(
  { source, test, first = sql`false`, isLookup }: Matches,
  { condition: filter, scope }: Filter,
  count: number,
  bounds: Bounds,
): Promise<number[]> {
  // Matches come roughly by id, so how far the first few reach tells how common they are.
  const [{ ids, reach, highest } = { ids: [], reach: 0, highest: 0 }] = await (
    isLookup && !scope ? readPrepared : read
  )<{
    ids: number[] | null;
    reach: number;
    highest: number;
  }>(sql`
    SELECT CASE WHEN cardinality(found.ids) <= ${bounds.few} THEN ARRAY(
        SELECT id FROM (SELECT id, views, ${first} AS leads FROM page p WHERE id = ANY(found.ids) AND ${filter} OFFSET 0) AS p
        ORDER BY leads DESC, views DESC, id LIMIT ${count}) END AS ids,
      abs(found.ids[${bounds.few}] - found.ids[1]) + 1 AS reach, (SELECT max(id) FROM page) AS highest
    FROM (SELECT ARRAY(${source} LIMIT ${bounds.few + 1}) AS ids OFFSET 0) AS found`);
  if (ids) return ids;

  const matches = (bounds.few * highest) / reach;
  const tries = (count * highest * highest) / (matches * (scope?.pages || highest));
  const findPopular = () =>
    idsOf(sql`
    SELECT id FROM (SELECT *, -id AS place FROM page ORDER BY views DESC, -id DESC LIMIT ${bounds.popular}) AS p
    WHERE ${test} AND ${filter} ORDER BY views DESC, place DESC LIMIT ${count}`);
  const popular =
    tries < Math.min(matches / TRY_COST, scope?.pages ?? matches, bounds.popular)
      ? await findPopular()
      : undefined;
  if (popular?.length === count) return popular;

  // One walk of an index for a list of ids is cheaper than a join, which however can stop early.
  const candidates =
    scope && scope.pages < Math.min(matches, bounds.many)
      ? sql`id = ANY(ARRAY(${scope.source})) AND ${test}`
      : matches < 3 * bounds.many
        ? sql`id = ANY(ARRAY(${scope ? scope.among(sql`ARRAY(${source})`) : source}))`
        : sql`id IN (${source})`;
  const sorted = await read<{ id: number; among: number }>(sql`
    SELECT id, count(*) OVER ()::int AS among FROM (
      SELECT id, views FROM page p WHERE ${candidates} AND ${filter} LIMIT ${bounds.many}) AS p
    ORDER BY views DESC, id LIMIT ${count}`);
  const leaders = sorted[0]?.among === bounds.many ? (popular ?? (await findPopular())) : [];
  return [...new Set([...leaders, ...sorted.map(({ id }) => id)])].slice(0, count);
}

async function idsOf(query: Sql): Promise<number[]> {
  return (await read<{ id: number }>(query)).map(({ id }) => id);
}
