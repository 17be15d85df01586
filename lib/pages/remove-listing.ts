import type { Actor } from "@/lib/auth/actor";
import { authorize } from "@/lib/auth/policy";
import type { CategoryLink } from "@/lib/categories/category";
import { recount } from "@/lib/categories/tree";
import { write } from "@/lib/db/write";
import { Refusal } from "@/lib/errors";
import { parseInput } from "@/lib/input/parse";
import { openTrashEntry, trashUnlistedPages } from "@/lib/trash/move-to-trash";
import { requirePage } from "./find-page";
import { listingSchema } from "./schema";

export interface RemovedListing {
  title: string;
  category: CategoryLink;
}

/** Takes a page out of one category. With its last listing, the page goes to the trash too. */
export async function removeListing(actor: Actor, input: unknown): Promise<RemovedListing> {
  const { pageId, categoryId } = parseInput(listingSchema, input);
  return write(actor, async ({ tx, record }) => {
    const { title, listings } = await requirePage(tx, pageId);
    const listing = listings.find(({ category }) => category.id === categoryId);
    if (!listing) throw new Refusal("not-found", "The page is no longer listed in this category.");
    authorize(actor, "listing:remove", listing);

    const { category, listedById } = listing;
    const trashId = await openTrashEntry(tx, actor, {
      type: "page",
      id: pageId,
      label: title,
      ownerId: listedById,
    });
    await tx.listing.update({
      where: { pageId_categoryId: { pageId, categoryId } },
      data: { trashId },
    });
    const wasLast = (await trashUnlistedPages(tx, trashId)) > 0;
    await recount(tx, [categoryId]);

    record({
      action: wasLast ? "remove" : "unlist",
      type: "page",
      id: pageId,
      label: title,
      before: { categories: category.name },
      categoryIds: listing.lineage,
    });
    return { title, category };
  });
}
