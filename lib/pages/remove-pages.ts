import type { Actor } from "@/lib/auth/actor";
import { authorize } from "@/lib/auth/policy";
import { write } from "@/lib/db/write";
import { finishTrashing, openTrashEntry } from "@/lib/trash/move-to-trash";
import { requireRemovable } from "./removable";

/** Moves pages to the trash, out of every category. Returns how many. */
export async function removePages(actor: Actor, ids: number[]): Promise<number> {
  authorize(actor, "admin:curate");
  return write(actor, async (context) => {
    const pages = await requireRemovable(context, ids);
    const trashId = await openTrashEntry(context, "page", pages);
    await context.tx.$executeRaw`
      UPDATE listing SET trash_id = ${trashId} WHERE page_id = ANY(${ids}::int[]) AND trash_id IS NULL`;
    await finishTrashing(context, trashId);
    for (const { id, label } of pages)
      context.record({ action: "remove", type: "page", id, label });
    return pages.length;
  });
}
