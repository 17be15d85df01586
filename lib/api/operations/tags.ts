import type { Actor } from "@/lib/auth/actor";
import { can } from "@/lib/auth/policy";
import { Refusal } from "@/lib/errors";
import { addTag } from "@/lib/tags/add-tag";
import { editTag } from "@/lib/tags/edit-tag";
import { getTagById, getTagByReference, listTags, type Tag } from "@/lib/tags/queries";
import { removeTags } from "@/lib/tags/remove-tags";
import { addTagSchema, editTagSchema } from "@/lib/tags/schema";
import { listTagTypes, requireType } from "@/lib/tags/types";
import { defineOperation, filter, PAGING, type Operation } from "../operation";
import { tagRecord, tagTypeRecord } from "../records";

const toRecord = (tag: Tag | null) => ({ ...tag, type: tag?.type.slug });

async function requireTag(actor: Actor, { type, slug }: Record<string, string>): Promise<Tag> {
  const tag = await getTagByReference(`${type}/${slug}`, { unused: can(actor, "tag:manage") });
  if (!tag) throw new Refusal("not-found", "There is no such tag.");
  return tag;
}

export const tagOperations: Operation[] = [
  defineOperation({
    id: "listTags",
    method: "GET",
    path: "/tags",
    summary: "Tags",
    query: {
      type: filter("Only those of this type, in its order."),
      q: filter("Only those with a word that begins with this."),
      ...PAGING,
    },
    returns: tagRecord,
    list: true,
    async run({ query: { type, q, limit, cursor } }) {
      const slice = await listTags({
        type: type ? await requireType(type) : undefined,
        q,
        size: limit,
        cursor,
      });
      return { ...slice, items: slice.items.map(toRecord) };
    },
  }),
  defineOperation({
    id: "addTag",
    method: "POST",
    path: "/tags",
    summary: "Add a tag. One that a member adds is shown once a published page has it",
    body: addTagSchema.shape,
    returns: tagRecord,
    locate: ({ type, slug }: { type: string; slug: string }) => `/tags/${type}/${slug}`,
    run: async ({ actor, body }) => toRecord(await getTagById((await addTag(actor, body)).id)),
  }),
  defineOperation({
    id: "getTag",
    method: "GET",
    path: "/tags/{type}/{slug}",
    summary: "One tag, also by a former slug",
    returns: tagRecord,
    run: async ({ actor, params }) => toRecord(await requireTag(actor, params)),
  }),
  defineOperation({
    id: "editTag",
    method: "PATCH",
    path: "/tags/{type}/{slug}",
    summary: "Rename a tag or set its values. Null clears a value",
    body: { name: editTagSchema.shape.name, values: editTagSchema.shape.values },
    returns: tagRecord,
    async run({ actor, params, body }) {
      const { id } = await editTag(actor, { ...body, id: (await requireTag(actor, params)).id });
      return toRecord(await getTagById(id));
    },
  }),
  defineOperation({
    id: "removeTag",
    method: "DELETE",
    path: "/tags/{type}/{slug}",
    summary: "Move a tag to the trash",
    run: async ({ actor, params }) => removeTags(actor, [(await requireTag(actor, params)).id]),
  }),
  defineOperation({
    id: "listTagTypes",
    method: "GET",
    path: "/tag-types",
    summary: "Tag types, with their fields",
    returns: tagTypeRecord,
    list: true,
    run: async () => ({ items: await listTagTypes(), next: null }),
  }),
];
