import type { Actor } from "@/lib/auth/actor";
import { authorize } from "@/lib/auth/policy";
import type { Category } from "@/lib/categories/category";
import { resolveCategory } from "@/lib/categories/resolve-category";
import { recount } from "@/lib/categories/tree";
import type { Transaction } from "@/lib/db/client";
import { write } from "@/lib/db/write";
import { Refusal } from "@/lib/errors";
import { formatList } from "@/lib/format";
import { parseInput } from "@/lib/input/parse";
import { requireWithdrawn } from "@/lib/trash/reuse";
import { pageColumns } from "./columns";
import { createListings, syncListings } from "./listings";
import { addPageSchema } from "./schema";

export interface AddedPage {
  id: number;
  title: string;
  /** False when the directory knew the page, which keeps its title and description. */
  isNew: boolean;
  /** Where it is listed now and was not before. Never empty. */
  categories: Category[];
}

const namesOf = (categories: Category[]) => formatList(categories.map(({ name }) => name));

async function resolveAll(tx: Transaction, references: string[]): Promise<Category[]> {
  const byId = new Map<number, Category>();
  for (const reference of references) {
    const category = await resolveCategory(tx, reference, "categories");
    byId.set(category.id, category);
  }
  return [...byId.values()];
}

/** Those of `chosen` that do not list the page yet. */
async function stillMissing(
  tx: Transaction,
  page: { id: number; title: string },
  chosen: Category[],
): Promise<Category[]> {
  const listings = await tx.listing.findMany({
    where: { pageId: page.id, categoryId: { in: chosen.map(({ id }) => id) } },
    select: { categoryId: true, trashId: true },
  });
  const listedIn = new Set<number>();
  for (const { categoryId, trashId } of listings) {
    if (trashId === null) listedIn.add(categoryId);
    else await requireWithdrawn(tx, trashId, "url");
  }
  const missing = chosen.filter(({ id }) => !listedIn.has(id));
  if (missing.length > 0) return missing;
  throw Refusal.at(
    "url",
    "conflict",
    `This page is already listed in ${namesOf(chosen)}, as “${page.title}”.`,
  );
}

export async function addPage(actor: Actor, input: unknown): Promise<AddedPage> {
  authorize(actor, "page:add");
  const { categories: references, ...text } = parseInput(addPageSchema, input);
  const data = { ...pageColumns(text), addedById: actor.id, addedAt: new Date() };
  return write(actor, async ({ tx, record }) => {
    const chosen = await resolveAll(tx, references);
    const known = await tx.page.findUnique({ where: { urlKey: data.urlKey } });
    if (known?.trashId) await requireWithdrawn(tx, known.trashId, "url");
    const categories = known ? await stillMissing(tx, known, chosen) : chosen;

    const isNew = !known || known.trashId !== null;
    let page = known ?? (await tx.page.create({ data }));
    if (known?.trashId) {
      // The removed record is used again, so its address and its clicks carry on.
      page = await tx.page.update({
        where: { id: known.id },
        data: { ...data, trashId: null, version: { increment: 1 } },
      });
      await syncListings(tx, [page.id]);
    }
    const categoryIds = categories.map(({ id }) => id);
    await createListings(tx, page.id, categoryIds, actor.id);
    await recount(tx, categoryIds);

    record({
      action: isNew ? "add" : "list",
      type: "page",
      id: page.id,
      label: page.title,
      after: { ...(isNew ? text : {}), categories: namesOf(categories) },
      categoryIds: categories.flatMap(({ lineage }) => lineage),
    });
    return {
      id: page.id,
      title: page.title,
      isNew,
      categories,
    };
  });
}
