import { announcePages } from "@/lib/db/announce";
import { db, sql, type Sql } from "@/lib/db/client";
import { nextHealth, type Finding, type Health, type Rest } from "./outcomes";

export interface Link {
  id: number;
  url: string;
  wasOk: boolean;
}

/** Which links a run takes: all, those whose turn it is, or these pages'. */
export type Selection = "all" | "due" | number[];

function selected(selection: Selection, now: Date): Sql {
  if (selection === "all") return sql`p.visible`;
  if (selection !== "due") return sql`p.id = ANY(${selection}::int[])`;
  return sql`p.visible AND NOT EXISTS (
    SELECT FROM link_check WHERE page_id = p.id AND checked_at >= CASE
      WHEN outcome IN ('ok', 'moved') THEN ${now}::timestamptz - interval '7 days'
      ELSE date_trunc('day', ${now}::timestamptz) END)`;
}

export async function countLinks(selection: Selection, now: Date): Promise<number> {
  const [{ count }] = await db().$queryRaw<[{ count: number }]>`
    SELECT count(*)::int FROM page p WHERE ${selected(selection, now)}`;
  return count;
}

export function readLinks(
  selection: Selection,
  now: Date,
  after: number,
  limit: number,
): Promise<Link[]> {
  return db().$queryRaw<Link[]>`
    SELECT id, url, coalesce((SELECT outcome = 'ok' FROM link_check WHERE page_id = p.id), false) AS "wasOk"
    FROM page p WHERE id > ${after} AND ${selected(selection, now)} ORDER BY id LIMIT ${limit}`;
}

/** The hosts that asked, in an earlier run, to be left alone for longer. */
export function readRests(): Promise<Rest[]> {
  return db().$queryRaw`
    SELECT retry_host AS host, retry_at AS until FROM link_check WHERE retry_at > now()`;
}

/** Null when the page was deleted, or got another address, while it was being checked. */
export function storeFinding(
  { id: pageId, url }: Link,
  finding: Finding,
  now: Date,
): Promise<Health | null> {
  return db().$transaction(async (tx) => {
    const unchanged =
      await tx.$executeRaw`SELECT FROM page WHERE id = ${pageId} AND url = ${url} FOR SHARE`;
    if (!unchanged) return null;
    const before = (await tx.linkCheck.findUnique({ where: { pageId } })) as Health | null;
    const health = nextHealth(before, finding, now);
    const data = {
      ...health,
      checkedAt: now,
      retryAt: finding.rest?.until ?? null,
      retryHost: finding.rest?.host ?? null,
    };
    await tx.linkCheck.upsert({ where: { pageId }, create: { pageId, ...data }, update: data });
    if ((before?.outcome === "dead") !== (health.outcome === "dead"))
      await announcePages(tx, [pageId]);
    return health;
  });
}
