import type { Actor } from "@/lib/auth/actor";
import { authorize } from "@/lib/auth/policy";
import { write } from "@/lib/db/write";
import { finishTrashing, openTrashEntry, trashSubtrees } from "@/lib/trash/move-to-trash";
import type { Category } from "./category";
import { requireCategories } from "./find-category";
import { categoryFacts } from "./ownership";

/** Moves categories to the trash with all below them. Pages that are also listed elsewhere stay there. */
export async function removeCategories(
  actor: Actor,
  ids: number[],
): Promise<[Category, ...Category[]]> {
  return write(actor, async (context) => {
    const { tx, record } = context;
    const categories = await requireCategories(tx, ids);
    for (const category of categories) {
      authorize(actor, "category:remove", await categoryFacts(actor, category, tx));
      const { id, name, lineage } = category;
      record({ action: "remove", type: "category", id, label: name, categoryIds: lineage });
    }
    const removed = categories.map(({ id, name, addedById }) => ({
      id,
      label: name,
      ownerId: addedById,
    }));
    const trashId = await openTrashEntry(context, "category", removed);
    await trashSubtrees(context, trashId, ids);
    await finishTrashing(context, trashId);
    return categories;
  });
}
