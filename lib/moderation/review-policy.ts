import { can, type Place } from "@/lib/auth/policy";
import type { Write } from "@/lib/db/write";
import { getSettings } from "@/lib/site/settings";

export type Status = "published" | "pending" | "rejected";

export const STATUSES: Record<Status, string> = {
  published: "Published",
  pending: "Awaits review",
  rejected: "Rejected",
};

/** A member is a newcomer until this many of their pages are published. */
export const TRUSTED_AFTER = 3;

async function isNewcomer({ tx, actor }: Write): Promise<boolean> {
  const published = await tx.$queryRaw<unknown[]>`
    SELECT DISTINCT page_id FROM listing WHERE listed_by_id = ${actor.id} AND visible LIMIT ${TRUSTED_AFTER}`;
  return published.length < TRUSTED_AFTER;
}

/** Whether something added at `place` is shown at once. What was rejected before is always read again. */
export async function statusOfSubmission(
  context: Write,
  place: Place,
  wasRejected: boolean,
): Promise<Status> {
  if (can(context.actor, "place:curate", place)) return "published";
  const { review } = await getSettings(context.tx);
  const waits =
    wasRejected || review === "everyone" || (review === "newcomers" && (await isNewcomer(context)));
  return waits ? "pending" : "published";
}

/** Puts a listing or a category in the queue if `status` is pending. An earlier decision no longer applies. */
export async function holdForReview(
  { tx, actor }: Write,
  subject: { listingId: number } | { categoryId: number },
  status: Status,
): Promise<void> {
  await tx.submission.deleteMany({ where: subject });
  if (status === "pending")
    await tx.submission.create({ data: { ...subject, submittedById: actor.id } });
}

/** A page's listings in the trash were approved for other text than it now has, so restoring must not publish it. */
export async function holdTrashedListings(context: Write, pageId: number): Promise<void> {
  const where = { pageId, trashId: { not: null }, status: "published" } as const;
  const held = await context.tx.listing.updateManyAndReturn({ where, data: { status: "pending" } });
  for (const { id } of held) await holdForReview(context, { listingId: id }, "pending");
}
