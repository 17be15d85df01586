import { db } from "@/lib/db/client";
import type { CategorySummary } from "./category";

export interface SidebarNode extends CategorySummary {
  children: SidebarNode[];
}

const TOP_LEVEL = 16;
const PER_LEVEL = 8;
// Further up, a branch shows only the way down, which bounds the sidebar at any depth.
const OPEN_LEVELS = 2;

/** The largest top-level categories, opened along `lineage`, which is empty outside a category. */
export async function getSidebar(lineage: number[]): Promise<SidebarNode[]> {
  const rows = await db().$queryRaw<(CategorySummary & { parentId: number | null })[]>`
    SELECT id, name, slug, total_pages AS "totalPages", parent_id AS "parentId"
    FROM category
    WHERE visible AND id = ANY(${lineage}::int[]
      || ARRAY(
        SELECT id FROM category WHERE parent_id IS NULL AND visible
        ORDER BY total_pages DESC, id DESC LIMIT ${TOP_LEVEL})
      || ARRAY(
        SELECT child.id FROM unnest(${lineage.slice(-OPEN_LEVELS)}::int[]) AS open, LATERAL (
          SELECT id FROM category WHERE parent_id = open AND visible
          ORDER BY total_pages DESC, id DESC LIMIT ${PER_LEVEL}) AS child))
    ORDER BY sort_key, id`;

  const childrenOf = (id: number | null): SidebarNode[] =>
    rows
      .filter((row) => row.parentId === id)
      .map(({ parentId, ...row }) => ({ ...row, children: childrenOf(row.id) }));
  return childrenOf(null);
}
