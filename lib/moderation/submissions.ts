import { sql, type Sql } from "@/lib/db/client";
import { readSlice, type Slice } from "@/lib/db/keyset";
import type { Status } from "./review-policy";

/** A submission `s` with its listing `l` and page `p`, if it has them, and the category `c` that it is or is in. */
export const SUBMISSION_TABLES: Sql = sql`submission s
  LEFT JOIN listing l ON l.id = s.listing_id
  LEFT JOIN page p ON p.id = l.page_id
  JOIN category c ON c.id = coalesce(s.category_id, l.category_id)`;

export const SUBMISSION_NOT_TRASHED: Sql = sql`l.trash_id IS NULL AND c.trash_id IS NULL`;

export interface OwnSubmission {
  id: number;
  /** Null for a category. */
  pageId: number | null;
  listingId: number | null;
  url: string | null;
  title: string;
  category: string;
  slug: string;
  status: Status | "removed";
  reason: string;
  submittedAt: Date;
}

/** What a member sent in for review, with its outcome, the latest first. */
export function listOwnSubmissions(userId: number, cursor?: string): Promise<Slice<OwnSubmission>> {
  return readSlice({
    select: sql`s.id, p.id AS "pageId", l.id AS "listingId", p.url, coalesce(p.title, c.name) AS title, c.name AS category, c.slug, s.reason,
      CASE WHEN ${SUBMISSION_NOT_TRASHED} THEN s.status::text ELSE 'removed' END AS status,
      s.submitted_at AS "submittedAt"`,
    from: SUBMISSION_TABLES,
    where: sql`s.submitted_by_id = ${userId}`,
    order: { columns: [["s.id", "int"]], direction: "DESC" },
    size: 20,
    cursor,
  });
}
