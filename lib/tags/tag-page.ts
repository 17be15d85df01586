import type { Snapshot } from "@/lib/audit/change";
import type { Write } from "@/lib/db/write";
import { Refusal } from "@/lib/errors";
import { obtainTag } from "./add-tag";
import { checkValues } from "./check-values";
import { typedValue, type Values } from "./fields";
import { listTagsOfPages } from "./queries";
import type { PageTagInput } from "./schema";
import { findType, listOfferedTypes, listTagTypes } from "./types";

interface Tagging {
  pageId: number;
  categoryIds: number[];
  tags: PageTagInput[];
  /** Whether tags that are not among `tags` stay on the page. */
  keepOthers?: boolean;
}

/** A page's tags in words, for the audit log. */
export async function describeTags({ tx }: Write, pageId: number): Promise<Snapshot> {
  const tags = (await listTagsOfPages([pageId], tx)).map(({ type, name, linkValues }) => {
    const values = Object.entries(linkValues).map(([key, value]) => `${key} ${typedValue(value)}`);
    return `${type.title}: ${name}${values.length > 0 ? ` (${values.join(", ")})` : ""}`;
  });
  return { tags: tags.join("\n") };
}

/** Sets a page's tags. The caller has authorised the edit, and settles the page afterwards. */
export async function tagPage(
  context: Write,
  { pageId, categoryIds, tags, keepOthers }: Tagging,
): Promise<void> {
  const { tx } = context;
  const offered = await listOfferedTypes(categoryIds, pageId, tx);
  const { visible } = await tx.page.findUniqueOrThrow({
    where: { id: pageId },
    select: { visible: true },
  });
  const kept: number[] = [];

  for (const [index, { type: reference, name, values, tagValues }] of tags.entries()) {
    const at = `tags.${index}.`;
    const type = findType(offered, reference);
    if (!type) {
      const elsewhere = findType(await listTagTypes(tx), reference);
      const message = elsewhere
        ? `${elsewhere.title} is not offered in this page's categories.`
        : `There is no tag type “${reference}”.`;
      throw Refusal.at(`${at}type`, "invalid", message);
    }
    const { id: tagId } = await obtainTag(context, {
      type,
      name,
      values: tagValues,
      inputs: { name: `${at}name`, values: `${at}tagValues.` },
    });
    if (kept.includes(tagId))
      throw Refusal.at(`${at}name`, "invalid", `The page already has “${name}”.`);
    kept.push(tagId);

    const where = { pageId_tagId: { pageId, tagId } };
    const stored = ((await tx.pageTag.findUnique({ where }))?.values ?? {}) as Values;
    const checked = checkValues(type.linkFields, values, stored, `${at}values.`);
    await tx.pageTag.upsert({
      where,
      create: { pageId, tagId, values: checked, pageVisible: visible },
      update: { values: checked },
    });
  }
  // Tags in the trash stay on the page, unseen, to come back with it.
  if (!keepOthers)
    await tx.pageTag.deleteMany({
      where: { pageId, tagId: { notIn: kept }, tag: { trashId: null, type: { trashId: null } } },
    });
}
