import type { ReactNode } from "react";
import { formatDate } from "@/lib/format";
import { STATUSES } from "@/lib/moderation/review-policy";
import type { OwnSubmission } from "@/lib/moderation/submissions";
import { paths } from "@/lib/paths";

const OUTCOMES = { ...STATUSES, published: "Approved", removed: "Removed" };

/** What a member sent in for review, and what became of it. */
export function OwnSubmissions({ submissions }: { submissions: OwnSubmission[] }): ReactNode {
  return (
    <ul>
      {submissions.map(({ id, pageId, title, category, slug, status, reason, submittedAt }) => (
        <li
          key={id}
          className="flex items-baseline justify-between gap-4 border-b border-line py-2.5 text-sm"
        >
          <div>
            {status === "published" ? (
              <a
                href={pageId ? paths.page(pageId) : paths.category(slug)}
                dir="auto"
                className="font-medium text-accent"
              >
                {title}
              </a>
            ) : (
              <bdi className="font-medium">{title}</bdi>
            )}
            <p className="text-xs text-muted">
              {pageId ? (
                <>
                  A page for <bdi>{category}</bdi>
                </>
              ) : (
                "A category"
              )}
              , {formatDate(submittedAt)}
            </p>
            {reason && (
              <p className="mt-1">
                Reason: <bdi>{reason}</bdi>
              </p>
            )}
          </div>
          <span className={status === "published" ? "badge badge-good" : "badge"}>
            {OUTCOMES[status]}
          </span>
        </li>
      ))}
    </ul>
  );
}
