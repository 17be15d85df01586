import * as z from "zod/mini";
import type { Actor } from "@/lib/auth/actor";
import { authorize } from "@/lib/auth/policy";
import { recount } from "@/lib/categories/tree";
import { write } from "@/lib/db/write";
import { Refusal } from "@/lib/errors";
import { line } from "@/lib/input/fields";
import { parseInput } from "@/lib/input/parse";
import { LIMITS } from "@/lib/limits";
import { settlePages } from "@/lib/pages/listings";
import { requireUnblocked } from "./blocked-hosts";
import type { Status } from "./review-policy";
import { SUBMISSION_NOT_TRASHED, SUBMISSION_TABLES } from "./submissions";

interface Waiting {
  id: number;
  pageId: number | null;
  categoryId: number;
  category: string;
  label: string;
  url: string | null;
  lineage: number[];
  status: Status;
}

const rejectSchema = z.object({
  reason: line(LIMITS.note, "Give a reason. The submitter will read it."),
});

function decide(actor: Actor, ids: number[], status: Status, reason: string): Promise<number> {
  return write(actor, async ({ tx, record }) => {
    // A rejection can be reconsidered. What is published leaves by the trash instead.
    const waiting = await tx.$queryRaw<Waiting[]>`
      SELECT s.id, p.id AS "pageId", c.id AS "categoryId", c.name AS category, c.lineage, s.status::text, p.url,
        coalesce(p.title, c.name) AS label
      FROM ${SUBMISSION_TABLES}
      WHERE s.id = ANY(${ids}::int[]) AND ${SUBMISSION_NOT_TRASHED} AND s.status NOT IN ('published', ${status}::status)`;
    if (waiting.length === 0) throw new Refusal("conflict", "This has already been decided.");

    for (const submission of waiting) {
      authorize(actor, "place:curate", submission);
      const { pageId, categoryId, label } = submission;
      if (status === "published" && submission.url) await requireUnblocked(tx, submission.url);
      const field = pageId ? `status in ${submission.category}` : "status";
      record({
        action: status === "published" ? "approve" : "reject",
        type: pageId ? "page" : "category",
        id: pageId ?? categoryId,
        label,
        before: { [field]: submission.status },
        after: { [field]: status, reason },
      });
    }
    await tx.$executeRaw`
      WITH decided AS (
        UPDATE submission SET status = ${status}::status, reason = ${reason}
        WHERE id = ANY(${waiting.map(({ id }) => id)}::int[]) RETURNING listing_id, category_id),
      listings AS (UPDATE listing SET status = ${status}::status WHERE id IN (SELECT listing_id FROM decided))
      UPDATE category SET status = ${status}::status WHERE id IN (SELECT category_id FROM decided)`;
    await settlePages(
      tx,
      waiting.flatMap(({ pageId }) => pageId ?? []),
    );
    await recount(
      tx,
      waiting.map(({ categoryId }) => categoryId),
    );
    return waiting.length;
  });
}

/** Returns how many of them were still to be approved. */
export async function approveSubmissions(actor: Actor, ids: number[]): Promise<number> {
  authorize(actor, "admin:curate");
  return decide(actor, ids, "published", "");
}

export async function rejectSubmissions(
  actor: Actor,
  ids: number[],
  input: unknown,
): Promise<number> {
  authorize(actor, "admin:curate");
  return decide(actor, ids, "rejected", parseInput(rejectSchema, input).reason);
}
