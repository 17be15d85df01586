import * as z from "zod/mini";
import { choice, integer, line, lines } from "@/lib/input/fields";
import { LIMITS } from "@/lib/limits";

export const REPORT_KINDS = {
  broken: "Broken link",
  spam: "Spam",
  misfiled: "In the wrong category",
} as const;
export const REPORT_STATUSES = {
  open: "Open",
  resolved: "Resolved",
  dismissed: "Dismissed",
} as const;

export const reportSchema = z.object({
  pageId: integer,
  kind: choice(REPORT_KINDS, "Choose what is wrong."),
  comment: z._default(lines(LIMITS.note), ""),
});

export const editReportSchema = z.object({
  version: z.optional(integer),
  status: choice(REPORT_STATUSES, "Choose a status."),
  note: z.optional(line(LIMITS.note)),
});
