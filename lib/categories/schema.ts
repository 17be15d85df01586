import * as z from "zod/mini";
import { integer, line, lines, type TextField } from "@/lib/input/fields";
import { LIMITS } from "@/lib/limits";

/** A category as a person can name it: by slug, by name, or by path as in "Parent > Child". */
export const categoryReference: TextField = line((LIMITS.categoryName + 3) * LIMITS.categoryDepth);

export const requiredCategory: TextField = categoryReference.check(
  z.minLength(1, "Choose a category."),
);

/** Only curators choose one. Empty, it is made from the name. */
const slug = z.optional(line(LIMITS.slug));

export const addCategorySchema = z.object({
  slug,
  name: line(LIMITS.categoryName, "Give the category a name."),
  parent: z._default(categoryReference, ""),
  description: z._default(lines(LIMITS.description), ""),
});

/** What is left out stays as it is. */
export const editCategorySchema = z.object({
  id: integer,
  version: z.optional(integer),
  slug,
  name: z.optional(addCategorySchema.shape.name),
  parent: z.optional(categoryReference),
  description: z.optional(lines(LIMITS.description)),
});
