import type { Actor } from "@/lib/auth/actor";
import { authorize } from "@/lib/auth/policy";
import { write } from "@/lib/db/write";
import { integer } from "@/lib/input/fields";
import { parseInput } from "@/lib/input/parse";
import { openTrashEntry, trashUnlistedPages } from "@/lib/trash/move-to-trash";
import { LINK, type CategoryLink } from "./category";
import { categoryFacts, requireCategory } from "./find-category";
import { recount } from "./tree";

export interface RemovedCategory {
  name: string;
  parent: CategoryLink | null;
}

/** Moves a category to the trash with all below it. Pages that are also listed elsewhere stay there. */
export async function removeCategory(actor: Actor, categoryId: unknown): Promise<RemovedCategory> {
  const id = parseInput(integer, categoryId);
  return write(actor, async ({ tx, record }) => {
    const category = await requireCategory(tx, id);
    authorize(actor, "category:remove", await categoryFacts(actor, category, tx));

    const { name, lineage, addedById, parentId } = category;
    const trashId = await openTrashEntry(tx, actor, {
      type: "category",
      id,
      label: name,
      ownerId: addedById,
    });
    const removed = await tx.category.updateManyAndReturn({
      where: { lineage: { has: id }, trashId: null },
      data: { trashId },
      select: { id: true },
    });
    const removedIds = removed.map((row) => row.id);
    await tx.$executeRaw`
      UPDATE listing SET trash_id = ${trashId}
      WHERE category_id = ANY(${removedIds}::int[]) AND trash_id IS NULL`;
    await trashUnlistedPages(tx, trashId);
    await recount(tx, removedIds);

    record({
      action: "remove",
      type: "category",
      id,
      label: name,
      categoryIds: [...lineage, ...removedIds],
    });
    const parent =
      parentId === null
        ? null
        : await tx.category.findUnique({ where: { id: parentId }, select: LINK });
    return { name, parent };
  });
}
