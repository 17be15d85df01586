import type { ReactNode } from "react";
import { ActionButton } from "@/components/forms/action-button";
import { formatDate } from "@/lib/format";
import type { FormAction } from "@/lib/input/form";
import { STATUSES } from "@/lib/moderation/review-policy";
import type { OwnSubmission } from "@/lib/moderation/submissions";
import { paths } from "@/lib/paths";

const OUTCOMES = { ...STATUSES, published: "Approved", removed: "Removed" };

const NEUTRAL = "badge bg-wash text-muted";
const BADGES = {
  published: "badge badge-good",
  pending: NEUTRAL,
  rejected: "badge",
  removed: NEUTRAL,
};

/** What a member sent in for review, and what became of it. */
export function OwnSubmissions({
  submissions,
  withdrawAction,
}: {
  submissions: OwnSubmission[];
  withdrawAction: FormAction;
}): ReactNode {
  return (
    <ul>
      {submissions.map(
        ({ id, pageId, listingId, url, title, category, slug, status, reason, submittedAt }) => (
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
              {url && status !== "published" && <p className="text-xs text-muted">{url}</p>}
              {listingId && status === "pending" && (
                <ActionButton
                  action={withdrawAction}
                  hidden={{ id: listingId }}
                  pendingLabel="Withdrawing…"
                  className="link py-1 text-xs"
                >
                  Withdraw<span className="sr-only"> {title}</span>
                </ActionButton>
              )}
              {url && (status === "rejected" || status === "removed") && (
                <a
                  href={paths.addPageTo(slug, { url, title })}
                  className="link inline-block py-1 text-xs"
                >
                  Correct and send again
                </a>
              )}
              {reason && (
                <p className="mt-1">
                  Reason: <bdi>{reason}</bdi>
                </p>
              )}
            </div>
            <span className={BADGES[status]}>{OUTCOMES[status]}</span>
          </li>
        ),
      )}
    </ul>
  );
}
