import type { ReactNode } from "react";
import { Problem } from "@/components/site/problem";

export function UnknownMember(): ReactNode {
  return (
    <Problem status={404} title="Member not found">
      Nobody here has this username.
    </Problem>
  );
}
