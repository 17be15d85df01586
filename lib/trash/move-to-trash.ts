import type { Actor } from "@/lib/auth/actor";
import type { Transaction } from "@/lib/db/client";

interface Removal {
  type: "category" | "page";
  id: number;
  label: string;
  /** Who had added what is being removed. */
  ownerId: number | null;
}

/** Returns the id with which to mark everything that this removal takes. */
export async function openTrashEntry(
  tx: Transaction,
  actor: Actor,
  removal: Removal,
): Promise<number> {
  const { id } = await tx.trashEntry.create({
    data: {
      recordType: removal.type,
      recordId: removal.id,
      label: removal.label,
      withdrawn: actor.id !== null && actor.id === removal.ownerId,
      trashedById: actor.id,
    },
  });
  return id;
}

/** A page whose last listing went with this entry goes with it too. Returns how many did. */
export async function trashUnlistedPages(tx: Transaction, trashId: number): Promise<number> {
  const count = await tx.$executeRaw`
    UPDATE page SET trash_id = ${trashId}
    WHERE trash_id IS NULL
      AND id IN (SELECT page_id FROM listing WHERE trash_id = ${trashId})
      AND NOT EXISTS (SELECT FROM listing WHERE page_id = page.id AND trash_id IS NULL)`;
  await tx.$executeRaw`
    UPDATE listing SET page_visible = false
    WHERE page_visible AND page_id IN (SELECT id FROM page WHERE trash_id = ${trashId})`;
  return count;
}
