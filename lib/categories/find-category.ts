import type { Actor } from "@/lib/auth/actor";
import type { CategoryFacts } from "@/lib/auth/policy";
import { db, type Transaction } from "@/lib/db/client";
import { Refusal } from "@/lib/errors";
import { cleanLine } from "@/lib/text/clean";
import { slugify } from "@/lib/text/slug";
import { CATEGORY, type Category } from "./category";

export async function withExactSlug(tx: Transaction, slug: string): Promise<Category | null> {
  const current = await tx.category.findUnique({
    where: { slug, visible: true },
    select: CATEGORY,
  });
  return (
    current ??
    tx.category.findFirst({
      where: { visible: true, formerSlugs: { some: { slug } } },
      select: CATEGORY,
    })
  );
}

/** The category that has or once had this slug, in any letter case. */
export async function getCategory(slug: string, tx: Transaction = db()): Promise<Category | null> {
  const clean = cleanLine(slug);
  for (const spelling of new Set([clean, clean.toLowerCase(), slugify(clean, "")])) {
    const category = spelling ? await withExactSlug(tx, spelling) : null;
    if (category) return category;
  }
  return null;
}

export async function requireCategory(tx: Transaction, id: number): Promise<Category> {
  const category = await tx.category.findUnique({ where: { id, visible: true }, select: CATEGORY });
  if (!category) throw new Refusal("not-found", "This category no longer exists.");
  return category;
}

/** What the policy needs to know about a category. */
export async function categoryFacts(
  actor: Actor,
  category: Category,
  tx: Transaction = db(),
): Promise<CategoryFacts> {
  const { id, addedById } = category;
  // Who else uses it matters only to its author, so nobody else pays for the query.
  if (addedById === null || actor.id !== addedById) return { addedById, usedByOthers: true };
  const [row] = await tx.$queryRaw<{ used: boolean }[]>`
    SELECT EXISTS (
      SELECT FROM category c
      WHERE c.lineage @> ARRAY[${id}::int] AND c.trash_id IS NULL AND c.status <> 'rejected'
        AND (c.added_by_id IS DISTINCT FROM ${addedById}
          OR EXISTS (
            SELECT FROM listing l
            WHERE l.category_id = c.id AND l.trash_id IS NULL AND l.status <> 'rejected'
              AND l.listed_by_id IS DISTINCT FROM ${addedById}))
    ) AS used`;
  return { addedById, usedByOthers: row?.used ?? true };
}
