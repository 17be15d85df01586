import type { Actor } from "@/lib/auth/actor";
import { can } from "@/lib/auth/policy";
import type { TagField } from "./fields";
import { listOfferedTypes } from "./types";

/** What a page's form needs to know of a tag type. */
export interface FormType {
  slug: string;
  title: string;
  mayCreate: boolean;
  tagFields: TagField[];
  linkFields: TagField[];
}

export async function listFormTypes(
  actor: Actor,
  categoryIds: number[],
  pageId?: number,
): Promise<FormType[]> {
  return (await listOfferedTypes(categoryIds, pageId)).map((type) => {
    const { slug, title, tagFields, linkFields } = type;
    return { slug, title, tagFields, linkFields, mayCreate: can(actor, "tag:add", type) };
  });
}
