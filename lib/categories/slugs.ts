import type { Transaction } from "@/lib/db/client";
import { escapeLike } from "@/lib/db/like-pattern";
import { clashStem, freeSlug, slugify } from "@/lib/text/slug";

export function plainSlug(name: string): string {
  return slugify(name, "category");
}

/** A slug for `name` that no other category has or had. */
export async function claimSlug(
  tx: Transaction,
  name: string,
  parent: { slug: string } | null,
  ownId = 0,
): Promise<string> {
  const plain = plainSlug(name);
  const pattern = `${escapeLike(clashStem(plain, parent?.slug))}%`;
  const rows = await tx.$queryRaw<{ slug: string }[]>`
    SELECT slug FROM (
      SELECT slug, id FROM category UNION ALL SELECT slug, category_id FROM former_slug) AS used
    WHERE (slug = ${plain} OR slug LIKE ${pattern}) AND id <> ${ownId}`;
  const taken = new Set(rows.map((row) => row.slug));
  return freeSlug(plain, parent?.slug, (slug) => taken.has(slug));
}

/** Other sites link to the old address, so it keeps answering. */
export async function keepFormerSlug(
  tx: Transaction,
  category: { id: number; slug: string },
  newSlug: string,
): Promise<void> {
  if (category.slug === newSlug) return;
  await tx.formerSlug.deleteMany({ where: { slug: newSlug, categoryId: category.id } });
  await tx.formerSlug.create({ data: { slug: category.slug, categoryId: category.id } });
}
