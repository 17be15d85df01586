import { differences } from "@/lib/audit/change";
import type { Actor } from "@/lib/auth/actor";
import { authorize, can } from "@/lib/auth/policy";
import { recount } from "@/lib/categories/tree";
import { requireVersion, write, type Write } from "@/lib/db/write";
import { Refusal } from "@/lib/errors";
import { parseInput } from "@/lib/input/parse";
import { requireUnblocked } from "@/lib/moderation/blocked-hosts";
import {
  holdForReview,
  holdTrashedListings,
  statusOfSubmission,
} from "@/lib/moderation/review-policy";
import { describeTags, tagPage } from "@/lib/tags/tag-page";
import { pruneTrash } from "@/lib/trash/reuse";
import { urlKeyOf } from "@/lib/urls/url-key";
import { absorbPage } from "./absorb-page";
import { pageColumns } from "./columns";
import { findIdByUrlKey, requirePage, type Page } from "./find-page";
import { settlePages } from "./listings";
import { editPageSchema } from "./schema";

async function claimUrl({ tx }: Write, page: Page, url: string): Promise<void> {
  await requireUnblocked(tx, url);
  const urlKey = urlKeyOf(url);
  const ownerId = await findIdByUrlKey(tx, urlKey);
  if (ownerId !== undefined && ownerId !== page.id) {
    const twin = await tx.page.findUniqueOrThrow({
      where: { id: ownerId },
      include: { trash: true },
    });
    if (!twin.trash?.withdrawn) {
      const name = twin.visible ? `“${twin.title}”` : "A page in the trash or in review";
      throw Refusal.at("url", "conflict", `${name} already has this address.`);
    }
    await absorbPage(tx, twin.id, page.id);
    await pruneTrash(tx);
  }
  await tx.formerPage.updateMany({ where: { urlKey }, data: { urlKey: null } });
}

/** Approval was of the old address. Returns whether the new one has to wait anywhere. */
async function reviewAgain(context: Write, page: Page): Promise<boolean> {
  if (can(context.actor, "page:remove", page.facts)) return false;
  const held: number[] = [];
  for (const listing of page.listings) {
    const status = await statusOfSubmission(context, listing, false);
    if (status === "published") continue;
    await context.tx.listing.update({ where: { id: listing.id }, data: { status } });
    await holdForReview(context, { listingId: listing.id }, status);
    held.push(listing.category.id);
  }
  if (held.length > 0) await holdTrashedListings(context, page.id);
  await recount(context.tx, held);
  return held.length > 0;
}

export async function editPage(
  actor: Actor,
  input: unknown,
): Promise<{ id: number; held: boolean }> {
  const { id, version, tags, ...edit } = parseInput(editPageSchema, input);
  return write(actor, async (context) => {
    const { tx, record } = context;
    const page = await requirePage(tx, id);
    authorize(actor, "page:edit", page.facts);

    const before = {
      url: page.url,
      title: page.title,
      description: page.description,
      ...(await describeTags(context, id)),
    };
    if (tags)
      await tagPage(context, {
        pageId: id,
        categoryIds: page.facts.listings.flatMap(({ lineage }) => lineage),
        tags,
      });
    const { url = page.url, title = page.title, description = page.description } = edit;
    const after = { url, title, description, ...(await describeTags(context, id)) };
    if (Object.keys(differences({ before, after })).length === 0) return { id, held: false };
    requireVersion(page, version);

    if (url !== page.url) await claimUrl(context, page, url);
    await tx.page.update({
      where: { id },
      data: { ...pageColumns(after), version: { increment: 1 } },
    });
    const held = url !== page.url && (await reviewAgain(context, page));
    await settlePages(tx, [id]);

    record({
      action: held ? "edit, held for review" : "edit",
      type: "page",
      id,
      label: title,
      before,
      after,
      reach: "page",
    });
    return { id, held };
  });
}
