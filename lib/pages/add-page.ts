import type * as z from "zod/mini";
import type { Actor } from "@/lib/auth/actor";
import { authorize, can } from "@/lib/auth/policy";
import { namesOf, type Category } from "@/lib/categories/category";
import { resolveCategory } from "@/lib/categories/resolve-category";
import { recount } from "@/lib/categories/tree";
import type { Transaction } from "@/lib/db/client";
import { write, type Write } from "@/lib/db/write";
import { Refusal } from "@/lib/errors";
import { parseInput } from "@/lib/input/parse";
import { requireUnblocked } from "@/lib/moderation/blocked-hosts";
import { holdForReview, statusOfSubmission, type Status } from "@/lib/moderation/review-policy";
import { spendOnAddition } from "@/lib/rate-limits/spend";
import { describeTags, tagPage } from "@/lib/tags/tag-page";
import { pruneTrash, requireReusable } from "@/lib/trash/reuse";
import { urlKeyOf } from "@/lib/urls/url-key";
import { findIdByUrlKey, requirePage } from "./find-page";
import { settlePages } from "./listings";
import { addPageSchema } from "./schema";
import { storePage } from "./store-page";

export interface AddedPage {
  id: number;
  title: string;
  /** False when the directory knew the page, which keeps its title and description. */
  isNew: boolean;
  /** Where it is listed now and was not before. */
  categories: Category[];
  /** Where it awaits review. */
  held: Category[];
}

interface Placement {
  category: Category;
  status: Status;
}

async function resolveAll(tx: Transaction, references: string[]): Promise<Category[]> {
  const byId = new Map<number, Category>();
  for (const reference of references) {
    const category = await resolveCategory(tx, reference, "categories");
    byId.set(category.id, category);
  }
  return [...byId.values()];
}

/** Those of `chosen` that do not have the page yet, each with the status that its listing starts in. */
async function plan(context: Write, url: string, chosen: Category[]): Promise<Placement[]> {
  const id = await findIdByUrlKey(context.tx, urlKeyOf(url));
  const known = id
    ? await context.tx.page.findUnique({ where: { id }, include: { listings: true } })
    : null;
  const placements: Placement[] = [];
  let isWaiting = false;
  for (const category of chosen) {
    const listing = known?.listings.find(({ categoryId }) => categoryId === category.id);
    if (listing?.trashId) await requireReusable(context, listing.trashId, category, "url");
    else if (listing && listing.status !== "rejected") {
      isWaiting ||= listing.status === "pending";
      continue;
    }
    const wasRejected = known?.status === "rejected" || listing?.status === "rejected";
    placements.push({ category, status: await statusOfSubmission(context, category, wasRejected) });
  }
  if (placements.length > 0) return placements;
  const message = isWaiting
    ? `This page has already been submitted to ${namesOf(chosen)}, and awaits review.`
    : `This page is already listed in ${namesOf(chosen)}, as “${known?.title}”.`;
  throw Refusal.at("url", "conflict", message);
}

async function list(
  context: Write,
  pageId: number,
  { category, status }: Placement,
): Promise<void> {
  const key = { pageId, categoryId: category.id };
  const fresh = {
    status,
    trashId: null,
    starter: false,
    listedById: context.actor.id,
    listedAt: new Date(),
  };
  // A listing in the trash is used again, with its pin and note. settlePages fills in the copies.
  const { id } = await context.tx.listing.upsert({
    where: { pageId_categoryId: key },
    create: { ...key, ...fresh, views: 0, sortKey: "", pageVisible: false },
    update: fresh,
  });
  await holdForReview(context, { listingId: id }, status);
}

export async function addPage(actor: Actor, input: unknown): Promise<AddedPage> {
  authorize(actor, "page:add");
  const submission = parseInput(addPageSchema, input);
  await spendOnAddition(actor);
  return listPage(actor, submission);
}

/** For a caller that has counted the addition against the rate limit, which a transaction must not wait for. */
export async function listPage(
  actor: Actor,
  submission: z.infer<typeof addPageSchema>,
): Promise<AddedPage> {
  authorize(actor, "page:add");
  const { categories: references, tags, ...text } = submission;
  return write(actor, async (context) => {
    const { tx, record } = context;
    await requireUnblocked(tx, text.url);
    const placements = await plan(context, text.url, await resolveAll(tx, references));
    const inStatus = (status: Status) =>
      placements.filter((each) => each.status === status).map(({ category }) => category);
    const [categories, held] = [inStatus("published"), inStatus("pending")];
    const all = [...categories, ...held];

    const { id, title, isNew } = await storePage(context, text, all, categories.length > 0);
    for (const placement of placements) await list(context, id, placement);
    // Someone else's page keeps its tags as it keeps its text.
    const { facts } = await requirePage(tx, id);
    if (tags && (isNew || can(actor, "page:edit", facts))) {
      await tagPage(context, {
        pageId: id,
        categoryIds: facts.listings.flatMap(({ lineage }) => lineage),
        tags,
        keepOthers: !isNew,
      });
    }
    await settlePages(tx, [id]);
    await recount(
      tx,
      categories.map((category) => category.id),
    );
    await pruneTrash(tx);

    record({
      action: isNew ? "add" : "list",
      type: "page",
      id,
      label: title,
      after: {
        ...(isNew ? text : {}),
        ...(tags && (await describeTags(context, id))),
        categories: namesOf(categories),
        "held for review in": namesOf(held),
      },
      reach: "page",
    });
    return { id, title, isNew, categories, held };
  });
}
