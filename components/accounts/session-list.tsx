import type { ReactNode } from "react";
import { ActionButton } from "@/components/forms/action-button";
import type { Session } from "@/lib/accounts/sessions";
import { formatDate, formatTime } from "@/lib/format";
import type { FormAction } from "@/lib/input/form";

export function SessionList({
  sessions,
  currentId,
  action,
}: {
  sessions: Session[];
  currentId?: string;
  action: FormAction;
}): ReactNode {
  return (
    <>
      <ul className="mb-4">
        {sessions.map(({ id, device, startedAt, seenAt }) => (
          <li
            key={id}
            className="flex items-center justify-between gap-4 border-b border-line py-2.5 text-sm"
          >
            <div>
              <p className="font-medium">
                {device || "An unknown browser"}{" "}
                {id === currentId && <span className="badge badge-good">This session</span>}
              </p>
              <p className="text-xs text-muted">
                Signed in {formatDate(startedAt)}, last used {formatTime(seenAt)}
              </p>
            </div>
            <ActionButton action={action} hidden={{ session: id }} pendingLabel="Ending…">
              End
            </ActionButton>
          </li>
        ))}
      </ul>
      {sessions.length > 2 && (
        <ActionButton action={action} hidden={{ session: "others" }} pendingLabel="Ending…">
          End all other sessions
        </ActionButton>
      )}
    </>
  );
}
