import type { Transaction } from "@/lib/db/client";
import { Refusal } from "@/lib/errors";
import { foldCase } from "@/lib/text/fold";
import type { CategoryLink } from "./category";

export interface Namesake extends CategoryLink {
  trashId: number | null;
}

/** The child of `parent` with this name, visible or not. */
export function findNamesake(
  tx: Transaction,
  name: string,
  parent: CategoryLink | null,
): Promise<Namesake | null> {
  return tx.category.findFirst({
    where: { parentId: parent?.id ?? null, nameKey: foldCase(name) },
    select: { id: true, name: true, slug: true, trashId: true },
  });
}

export function nameTaken(namesake: Namesake, parent: CategoryLink | null): Refusal {
  const place = parent ? `in ${parent.name}` : "at the top level";
  const message =
    namesake.trashId === null
      ? `There is already a category “${namesake.name}” ${place}.`
      : `A removed category ${place} still has the name “${namesake.name}”. Choose another.`;
  return Refusal.at("name", "conflict", message);
}
