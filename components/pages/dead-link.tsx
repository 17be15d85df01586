import type { ReactNode } from "react";
import { archivedCopyOf } from "@/lib/urls/display";

export function DeadLink({ url }: { url: string }): ReactNode {
  return (
    <small className="dead">
      <b className="badge">Dead link</b>{" "}
      <a href={archivedCopyOf(url)} rel="nofollow noreferrer">
        Archived copy
      </a>
    </small>
  );
}
