import type { CategoryLink } from "@/lib/categories/category";
import { pathSql } from "@/lib/categories/path-sql";
import { db, type Transaction } from "@/lib/db/client";
import { Refusal } from "@/lib/errors";
import type { PageText } from "./columns";

export interface PageListing {
  category: CategoryLink;
  path: string[];
  lineage: number[];
  note: string;
  listedById: number | null;
}

export interface Page extends PageText {
  id: number;
  views: number;
  version: number;
  addedAt: Date;
  addedById: number | null;
  addedBy: { username: string } | null;
  listings: PageListing[];
}

export async function getPage(id: number, tx: Transaction = db()): Promise<Page | null> {
  const page = await tx.page.findUnique({
    where: { id, visible: true },
    select: {
      id: true,
      url: true,
      title: true,
      description: true,
      views: true,
      version: true,
      addedAt: true,
      addedById: true,
      addedBy: { select: { username: true } },
    },
  });
  if (!page) return null;
  const listings = await tx.$queryRaw<PageListing[]>`
    SELECT json_build_object('id', c.id, 'name', c.name, 'slug', c.slug) AS category,
           ${pathSql("c")} AS path, c.lineage, l.note, l.listed_by_id AS "listedById"
    FROM listing l JOIN category c ON c.id = l.category_id
    WHERE l.page_id = ${id} AND l.visible ORDER BY l.listed_at, c.tree_key`;
  return { ...page, listings };
}

export async function requirePage(tx: Transaction, id: number): Promise<Page> {
  const page = await getPage(id, tx);
  if (!page) throw new Refusal("not-found", "This page is no longer in the directory.");
  return page;
}
