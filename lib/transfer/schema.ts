import * as z from "zod/mini";
import { categoryReference } from "@/lib/categories/schema";
import { choice, flag, line } from "@/lib/input/fields";
import { LIMITS } from "@/lib/limits";
import { DATE_ORDERS, EXPORT_FORMATS, IMPORT_FORMATS } from "./formats";

const category = z.optional(categoryReference);

/** A form sends "" for what was left to be detected. */
const detected = <Key extends string>(choices: Record<Key, string>) =>
  z.pipe(
    z.transform((value: unknown) => value || undefined),
    z.optional(choice(choices, "Choose one from the list.")),
  );

export const uploadOptionsSchema = z.object({
  into: category,
  includePrivate: flag,
  format: detected(IMPORT_FORMATS),
  dateOrder: detected(DATE_ORDERS),
  encoding: z.optional(line(LIMITS.encodingName)),
});

export const uploadSchema = z.extend(uploadOptionsSchema, {
  file: z
    .file("Choose a file.")
    .check(
      z.maxSize(
        LIMITS.importUpload,
        `A file can be at most ${LIMITS.importUpload / 1024 / 1024} MB here. The command “rango import” takes larger ones.`,
      ),
    ),
});

export const exportSchema = z.object({
  format: z._default(
    z.enum(
      Object.keys(EXPORT_FORMATS) as (keyof typeof EXPORT_FORMATS)[],
      "Choose a format from the list.",
    ),
    "json",
  ),
  category,
});
