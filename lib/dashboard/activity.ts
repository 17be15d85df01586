import { among, listedIn } from "@/lib/admin/conditions";
import { db, sql } from "@/lib/db/client";

export const PERIODS = [7, 30, 90] as const;

export interface Day {
  day: Date;
  clicks: number;
  views: number;
  pages: number;
}

export interface Leader {
  id: number;
  label: string;
  count: number;
}

export interface Activity {
  /** One for each UTC day of the period, ending today. */
  days: Day[];
  topPages: Leader[];
  topCategories: Leader[];
}

const LEADERS = 8;
// Leaders are picked before they are looked up, with room for those that turn out to be hidden.
const CANDIDATES = 500;

/** What happened in the last `period` days, in the categories of `scope` or everywhere. */
export async function getActivity(period: number, scope: number[] | null): Promise<Activity> {
  const first = new Date(Date.now() - (period - 1) * 86_400_000).toISOString().slice(0, 10);
  const ofPage = (column: string) => (scope ? listedIn(column)(scope) : sql`true`);
  const clicks = sql`daily_page_clicks d WHERE day >= ${first}::date AND ${ofPage("d.page_id")}`;
  const views = sql`daily_category_views WHERE day >= ${first}::date AND ${scope ? among("category_id")(scope) : sql`true`}`;

  const [days, topPages, topCategories] = await Promise.all([
    db().$queryRaw<Day[]>`
      SELECT day, coalesce(clicks, 0)::float AS clicks, coalesce(views, 0)::float AS views,
        (SELECT count(*)::int FROM page p
         WHERE p.added_at >= day AND p.added_at < day + 1 AND p.visible AND ${ofPage("p.id")}) AS pages
      FROM (SELECT ${first}::date + step AS day FROM generate_series(0, ${period - 1}::int) AS step) AS calendar
        LEFT JOIN (SELECT day, sum(clicks) AS clicks FROM ${clicks} GROUP BY day) AS clicked USING (day)
        LEFT JOIN (SELECT day, sum(views) AS views FROM ${views} GROUP BY day) AS viewed USING (day)
      ORDER BY day`,
    db().$queryRaw<Leader[]>`
      SELECT id, title AS label, count::float FROM (
        SELECT page_id AS id, sum(clicks) AS count FROM ${clicks} GROUP BY page_id ORDER BY count DESC LIMIT ${CANDIDATES}
      ) AS top JOIN page USING (id) WHERE visible ORDER BY top.count DESC, id LIMIT ${LEADERS}`,
    db().$queryRaw<Leader[]>`
      SELECT id, name AS label, count::float FROM (
        SELECT category_id AS id, sum(views) AS count FROM ${views} GROUP BY category_id ORDER BY count DESC LIMIT ${CANDIDATES}
      ) AS top JOIN category USING (id) WHERE visible ORDER BY top.count DESC, id LIMIT ${LEADERS}`,
  ]);
  return { days, topPages, topCategories };
}
