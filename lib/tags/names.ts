import type { Transaction } from "@/lib/db/client";
import { escapeLike } from "@/lib/db/like-pattern";
import { foldCase, sortKeyOf } from "@/lib/text/fold";
import { freeSlug, slugify } from "@/lib/text/slug";

/** Emoji stay in it, so each is a tag of its own. Only the selector for their colour form goes. */
export function tagKeyOf(name: string): string {
  return foldCase(name).replaceAll("\ufe0f", "");
}

export function tagNameColumns(name: string): Record<"name" | "nameKey" | "sortKey", string> {
  return { name, nameKey: tagKeyOf(name), sortKey: sortKeyOf(name) };
}

/** A name without letters is spelled by its code points, as emoji are known. */
export function plainTagSlug(name: string): string {
  const codePoints = [...tagKeyOf(name)]
    .slice(0, 8)
    .map((sign) => sign.codePointAt(0)?.toString(16));
  return slugify(name, codePoints.join("-") || "tag");
}

/** A slug that no other tag of the type has or had. */
export async function chooseTagSlug(
  tx: Transaction,
  typeId: number,
  name: string,
  ownId = 0,
): Promise<string> {
  const plain = plainTagSlug(name);
  const pattern = `${escapeLike(plain)}%`;
  const rows = await tx.$queryRaw<{ slug: string }[]>`
    SELECT slug FROM tag WHERE type_id = ${typeId} AND id <> ${ownId} AND slug LIKE ${pattern}
    UNION ALL
    SELECT f.slug FROM former_tag f JOIN tag t ON t.id = f.tag_id WHERE t.type_id = ${typeId} AND t.id <> ${ownId} AND f.slug LIKE ${pattern}`;
  const taken = new Set(rows.map(({ slug }) => slug));
  return freeSlug(plain, undefined, (slug) => taken.has(slug));
}

/** The tag that has this name, in the trash or not, or else the one that had it last. */
export async function findTagId(
  tx: Transaction,
  typeId: number,
  name: string,
): Promise<number | undefined> {
  const nameKey = tagKeyOf(name);
  const tag = await tx.tag.findUnique({ where: { typeId_nameKey: { typeId, nameKey } } });
  return (
    tag?.id ??
    (await tx.formerTag.findFirst({ where: { nameKey, tag: { typeId } }, orderBy: { id: "desc" } }))
      ?.tagId
  );
}
