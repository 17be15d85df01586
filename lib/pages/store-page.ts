import type { Place } from "@/lib/auth/policy";
import type { Write } from "@/lib/db/write";
import { holdTrashedListings } from "@/lib/moderation/review-policy";
import { condemnsPages, requireReusable } from "@/lib/trash/reuse";
import { pageColumns, type PageText } from "./columns";
import { findIdByUrlKey } from "./find-page";

export interface StoredPage {
  id: number;
  title: string;
  /** False when the directory knew the page, which keeps its text. */
  isNew: boolean;
}

/** The record for a submitted page: a new one, or the one that already has its address. */
export async function storePage(
  context: Write,
  text: PageText,
  places: Place[],
  publishes: boolean,
): Promise<StoredPage> {
  const { tx, actor } = context;
  const data = { ...pageColumns(text), addedById: actor.id, addedAt: new Date() };
  const id = await findIdByUrlKey(tx, data.urlKey);
  if (id === undefined) {
    const created = await tx.page.create({ data });
    return { id: created.id, title: text.title, isNew: true };
  }

  const { trash, status, title, urlKey } = await tx.page.findUniqueOrThrow({
    where: { id },
    include: { trash: true },
  });
  if (trash && condemnsPages(trash)) {
    for (const place of places) await requireReusable(context, trash.id, place, "url");
  }
  const wasRejected = status === "rejected";
  // Published text stays, also when the page only went to the trash with its category. Text that awaits
  // review gives way to a submission that would otherwise publish it unread.
  const wasGivenUp = wasRejected || (!!trash && (trash.withdrawn || condemnsPages(trash)));
  const isReplaced = wasGivenUp || (status === "pending" && (publishes || !!trash));
  if (!isReplaced) {
    if (trash) await tx.page.update({ where: { id }, data: { trashId: null } });
    return { id, title, isNew: false };
  }
  if (!publishes) await holdTrashedListings(context, id);
  if (urlKey !== data.urlKey)
    await tx.formerPage.updateMany({ where: { urlKey: data.urlKey }, data: { urlKey: null } });
  await tx.page.update({
    where: { id },
    data: { ...data, trashId: null, version: { increment: 1 } },
  });
  return { id, title: text.title, isNew: true };
}
