import type { Actor } from "@/lib/auth/actor";
import { resolveCategory } from "@/lib/categories/resolve-category";
import { writeTogether } from "@/lib/db/write";
import { spendOnAddition } from "@/lib/rate-limits/spend";
import { listPage } from "./add-page";
import { editPage } from "./edit-page";
import { requirePage } from "./find-page";
import { removeListings } from "./remove-listings";

/** Edits a page and makes `categories` its categories, all or nothing, each step by its own rule. */
export async function refilePage(
  actor: Actor,
  id: number,
  { categories, ...edit }: { categories?: string[] },
): Promise<void> {
  if (categories) await spendOnAddition(actor);
  return writeTogether(actor, async ({ tx }) => {
    const page = await requirePage(tx, id);
    const wanted = new Map<number, string>();
    for (const reference of categories ?? [])
      wanted.set((await resolveCategory(tx, reference, "categories")).id, reference);
    const listed = await tx.listing.findMany({
      where: { pageId: id, trashId: null, status: { not: "rejected" } },
    });

    const added = [...wanted].filter(
      ([categoryId]) => !listed.some((listing) => listing.categoryId === categoryId),
    );
    const dropped = categories
      ? page.listings.filter(({ category }) => !wanted.has(category.id))
      : [];
    if (added.length > 0)
      await listPage(actor, {
        url: page.url,
        title: page.title,
        description: page.description,
        categories: added.map(([, reference]) => reference),
      });
    if (Object.keys(edit).length > 0 || !categories) await editPage(actor, { ...edit, id });
    if (dropped.length > 0)
      await removeListings(
        actor,
        dropped.map((listing) => listing.id),
      );
  });
}
