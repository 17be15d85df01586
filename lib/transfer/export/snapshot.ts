import { pathSql } from "@/lib/categories/path-sql";
import type { Transaction } from "@/lib/db/client";

export interface ExportedCategory {
  name: string;
  slug: string;
  path: string[];
  description: string;
  views: number;
  likes: number;
}

export interface ExportedPage {
  id: number;
  title: string;
  url: string;
  description: string;
  views: number;
  categories: string[];
  added: Date;
}

const BATCH_SIZE = 2000;

/** Parents come before their children. */
export function readCategories(tx: Transaction): Promise<ExportedCategory[]> {
  return tx.$queryRaw<ExportedCategory[]>`
    SELECT c.name, c.slug, ${pathSql("c")} AS path, c.description, c.views, c.likes
    FROM category c WHERE c.visible ORDER BY c.tree_key`;
}

export async function* readPageBatches(tx: Transaction): AsyncGenerator<ExportedPage[]> {
  for (let after = 0; ;) {
    const pages = await tx.$queryRaw<ExportedPage[]>`
      SELECT p.id, p.title, p.url, p.description, p.views,
        ARRAY(
          SELECT c.slug FROM listing l JOIN category c ON c.id = l.category_id
          WHERE l.page_id = p.id AND l.visible ORDER BY c.tree_key) AS categories,
        p.added_at AS added
      FROM page p WHERE p.visible AND p.id > ${after} ORDER BY p.id LIMIT ${BATCH_SIZE}`;
    const last = pages.at(-1);
    if (!last) return;
    yield pages;
    after = last.id;
  }
}
