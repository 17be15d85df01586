import type { ReactNode } from "react";
import { Problem } from "@/components/site/problem";

export function UnknownPage(): ReactNode {
  return (
    <Problem status={404} title="Page not found">
      The directory has no page with this number. It may have been removed.
    </Problem>
  );
}
