import type { Actor } from "@/lib/auth/actor";
import { authorize } from "@/lib/auth/policy";
import { write } from "@/lib/db/write";
import { finishTrashing, openTrashEntry } from "@/lib/trash/move-to-trash";
import { requireListings, type Listing } from "./listings";

/** Takes pages out of categories. With its last listing, a page goes to the trash too. */
export async function removeListings(
  actor: Actor,
  ids: number[],
): Promise<[Listing, ...Listing[]]> {
  return write(actor, async (context) => {
    const { tx, record } = context;
    const listings = await requireListings(tx, ids);
    for (const listing of listings) {
      authorize(actor, "listing:remove", listing);
      const { pageId: id, title: label, category } = listing;
      record({
        action: "unlist",
        type: "page",
        id,
        label,
        before: { category: category.name },
      });
    }
    const removed = listings.map(({ id, title, category, listedById }) => ({
      id,
      label: `${title}, in ${category.name}`,
      ownerId: listedById,
    }));
    const trashId = await openTrashEntry(context, "listing", removed);
    await tx.$executeRaw`UPDATE listing SET trash_id = ${trashId} WHERE id = ANY(${ids}::int[])`;
    await finishTrashing(context, trashId);
    return listings;
  });
}
