import { sql, type Sql } from "@/lib/db/client";

/** SQL: whether the link of the page `p` is dead. */
export const IS_DEAD: Sql = sql`coalesce((SELECT outcome = 'dead' FROM link_check WHERE page_id = p.id), false)`;
