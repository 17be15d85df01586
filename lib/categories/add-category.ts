import type { Actor } from "@/lib/auth/actor";
import { authorize } from "@/lib/auth/policy";
import { write } from "@/lib/db/write";
import { parseInput } from "@/lib/input/parse";
import { requireWithdrawn } from "@/lib/trash/reuse";
import { LINK, nameColumns, type CategoryLink } from "./category";
import { markDirectoryUsed } from "./first-use";
import { resolveCategory } from "./resolve-category";
import { addCategorySchema } from "./schema";
import { findNamesake, nameTaken } from "./siblings";
import { claimSlug } from "./slugs";
import { placeInTree, requireRoomBelow } from "./tree";

export async function addCategory(actor: Actor, input: unknown): Promise<CategoryLink> {
  authorize(actor, "category:add");
  const { name, description, parent: parentReference } = parseInput(addCategorySchema, input);
  return write(actor, async ({ tx, record }) => {
    const parent = parentReference ? await resolveCategory(tx, parentReference, "parent") : null;
    requireRoomBelow(parent, 1);
    const namesake = await findNamesake(tx, name, parent);
    if (namesake) {
      if (namesake.trashId === null) throw nameTaken(namesake, parent);
      await requireWithdrawn(tx, namesake.trashId, "name");
    }

    const data = { ...nameColumns(name), description, addedById: actor.id, addedAt: new Date() };
    // A removed namesake is used again, so its address keeps working. What it held stays in the trash.
    const category = namesake
      ? await tx.category.update({
          where: { id: namesake.id },
          data: { ...data, trashId: null, starter: false, version: { increment: 1 } },
          select: LINK,
        })
      : await tx.category.create({
          data: { ...data, parentId: parent?.id, slug: await claimSlug(tx, name, parent) },
          select: LINK,
        });
    await placeInTree(tx, [category.id]);
    await markDirectoryUsed(tx);

    record({
      action: "add",
      type: "category",
      id: category.id,
      label: name,
      after: { name, slug: category.slug, parent: parent?.name ?? null, description },
      categoryIds: parent?.lineage,
    });
    return category;
  });
}
