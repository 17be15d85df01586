import { CircleAlert } from "lucide-react";
import type { ReactNode } from "react";

export function Alert({ children }: { children: ReactNode }): ReactNode {
  return (
    <p
      role="alert"
      className="flex gap-2 rounded-md border border-accent/40 bg-accent-wash px-3 py-2.5 text-sm"
    >
      <CircleAlert size={16} className="mt-0.5 shrink-0 text-accent" />
      <span>{children}</span>
    </p>
  );
}
