import type { ReactNode } from "react";
import { Problem } from "./problem";

export function NotAllowed({ children }: { children?: ReactNode }): ReactNode {
  return (
    <Problem status={403} title="Your account may not do this">
      {children ?? "It can look at the directory, but not change it."}
    </Problem>
  );
}
