import type { Actor } from "@/lib/auth/actor";
import { authorize, TOP_LEVEL } from "@/lib/auth/policy";
import { write } from "@/lib/db/write";
import { parseInput } from "@/lib/input/parse";
import { holdForReview, statusOfSubmission } from "@/lib/moderation/review-policy";
import { spendOnAddition } from "@/lib/rate-limits/spend";
import { pruneTrash, requireReusable } from "@/lib/trash/reuse";
import { CATEGORY, nameColumns, type Category } from "./category";
import { markDirectoryUsed } from "./first-use";
import { resolveCategory } from "./resolve-category";
import { addCategorySchema } from "./schema";
import { findNamesake, nameTaken } from "./siblings";
import { chooseSlug, keepFormerSlug } from "./slugs";
import { placeInTree, requireRoomBelow } from "./tree";

/** The category is not `visible` if it was held for review. */
export async function addCategory(actor: Actor, input: unknown): Promise<Category> {
  authorize(actor, "category:add");
  const { name, description, ...given } = parseInput(addCategorySchema, input);
  await spendOnAddition(actor);
  return write(actor, async (context) => {
    const { tx, record } = context;
    const parent = given.parent ? await resolveCategory(tx, given.parent, "parent") : null;
    const place = parent ?? TOP_LEVEL;
    requireRoomBelow(parent, 1);
    if (given.slug) authorize(actor, "place:curate", place);

    const namesake = await findNamesake(tx, name, parent);
    const wasRejected = namesake?.status === "rejected";
    if (namesake?.trashId) await requireReusable(context, namesake.trashId, place, "name");
    else if (namesake && !wasRejected) throw nameTaken(namesake, parent);

    const status = await statusOfSubmission(context, place, wasRejected);
    const slug =
      namesake && !given.slug
        ? namesake.slug
        : await chooseSlug(tx, { name, parent, wanted: given.slug, ownId: namesake?.id });
    const data = {
      ...nameColumns(name),
      slug,
      description,
      status,
      addedById: actor.id,
      addedAt: new Date(),
    };
    // A removed namesake is used again, so its address keeps working. What it held stays in the trash.
    const { id } = namesake
      ? await tx.category.update({
          where: { id: namesake.id },
          data: { ...data, trashId: null, starter: false, version: { increment: 1 } },
        })
      : await tx.category.create({ data: { ...data, parentId: parent?.id } });
    if (namesake) {
      await keepFormerSlug(tx, namesake, slug);
      await pruneTrash(tx);
    }
    await placeInTree(tx, [id]);
    await markDirectoryUsed(tx);
    await holdForReview(context, { categoryId: id }, status);

    const after = { name, slug, parent: parent?.name ?? null, description, status };
    record({ action: "add", type: "category", id, label: name, after });
    return tx.category.findUniqueOrThrow({ where: { id }, select: CATEGORY });
  });
}
