import { raw, type Sql } from "@/lib/db/client";

/** SQL for the names from the top down to the category that the query calls `alias`. */
export function pathSql(alias: string): Sql {
  return raw(`ARRAY(
    SELECT (SELECT name FROM category WHERE id = step) FROM unnest(${alias}.lineage) AS step)`);
}
