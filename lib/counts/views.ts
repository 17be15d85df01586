import { db } from "@/lib/db/client";
import { retryDeadlocks } from "@/lib/db/retry";
import { LIMITS } from "@/lib/limits";
import { log } from "@/lib/log";
import { createTally, type Tally } from "./tally";

// Nobody waits for a view to be stored, so a busy site stores them once a second.
const GATHER_MS = 1000;

export const categoryViews: Tally<unknown> = createTally(async (ids, counts) => {
  await retryDeadlocks(
    () => db().$executeRaw`
      WITH locked AS (
        SELECT id FROM category WHERE id = ANY(${ids}::int[]) ORDER BY id FOR NO KEY UPDATE),
      counted AS (
        UPDATE category c SET views = least(c.views::bigint + hit.views, ${LIMITS.integer})
        FROM unnest(${ids}::int[], ${counts}::int[]) AS hit(id, views) JOIN locked USING (id)
        WHERE c.id = hit.id RETURNING c.id, hit.views)
      INSERT INTO daily_category_views (category_id, day, views)
      SELECT id, (now() AT TIME ZONE 'UTC')::date, views FROM counted
      ON CONFLICT (category_id, day) DO UPDATE SET views = daily_category_views.views + excluded.views`,
  ).catch((error: unknown) => log.error(error));
}, GATHER_MS);
