import { can, TOP_LEVEL } from "@/lib/auth/policy";
import type { Transaction } from "@/lib/db/client";
import type { Write } from "@/lib/db/write";
import { Refusal } from "@/lib/errors";
import { LIMITS } from "@/lib/limits";
import type { Status } from "@/lib/moderation/review-policy";
import { shorten } from "@/lib/text/clean";
import { foldCase } from "@/lib/text/fold";
import { requireReusable } from "@/lib/trash/reuse";
import { nameColumns, type Category, type CategoryLink } from "./category";
import { placeInTree } from "./tree";

export interface Namesake extends CategoryLink {
  trashId: number | null;
  status: Status;
}

/** The child of `parent` with this name, visible or not. */
export function findNamesake(
  tx: Transaction,
  name: string,
  parent: CategoryLink | null,
): Promise<Namesake | null> {
  return tx.category.findFirst({
    where: { parentId: parent?.id ?? null, nameKey: foldCase(name) },
    select: { id: true, name: true, slug: true, trashId: true, status: true },
  });
}

export function nameTaken(namesake: Namesake, parent: CategoryLink | null): Refusal {
  const place = parent ? `in ${parent.name}` : "at the top level";
  const messages: Record<Status, string> = {
    published: `There is already a category “${namesake.name}” ${place}.`,
    pending: `A category “${namesake.name}” ${place} already awaits review.`,
    rejected: `A rejected category ${place} still has the name “${namesake.name}”. Choose another.`,
  };
  return Refusal.at("name", "conflict", messages[namesake.status]);
}

/** Frees a name that only a removed or rejected category still has, by numbering that one. */
export async function setAside(
  context: Write,
  namesake: Namesake,
  parent: Category | null,
): Promise<void> {
  const { id, trashId, status } = namesake;
  if (trashId !== null) await requireReusable(context, trashId, parent ?? TOP_LEVEL, "name");
  else if (status !== "rejected" || !can(context.actor, "place:curate", parent ?? TOP_LEVEL))
    throw nameTaken(namesake, parent);

  const name = `${shorten(namesake.name, LIMITS.categoryName - 14)} (#${id})`;
  await context.tx.category.update({ where: { id }, data: nameColumns(name) });
  await placeInTree(context.tx, [id]);
  context.record({
    action: "edit",
    type: "category",
    id,
    label: name,
    before: { name: namesake.name },
    after: { name },
  });
}
