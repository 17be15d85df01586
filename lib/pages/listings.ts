import type { Transaction } from "@/lib/db/client";

/** Copies what listings repeat of their page, after the page has changed. */
export async function syncListings(tx: Transaction, pageIds: number[]): Promise<void> {
  await tx.$executeRaw`
    UPDATE listing l SET views = p.views, sort_key = p.sort_key, page_visible = p.visible
    FROM page p
    WHERE p.id = ANY(${pageIds}::int[]) AND l.page_id = p.id
      AND (l.views, l.sort_key, l.page_visible) <> (p.views, p.sort_key, p.visible)`;
}

/** Lists a page in categories where it is not listed, or where its listing is in the trash. */
export async function createListings(
  tx: Transaction,
  pageId: number,
  categoryIds: number[],
  listedById: number | null,
): Promise<void> {
  await tx.listing.deleteMany({ where: { pageId, categoryId: { in: categoryIds } } });
  await tx.$executeRaw`
    INSERT INTO listing (page_id, category_id, views, sort_key, page_visible, listed_by_id)
    SELECT id, unnest(${categoryIds}::int[]), views, sort_key, visible, ${listedById}::int
    FROM page WHERE id = ${pageId}`;
}
