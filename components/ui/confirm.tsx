import type { ReactNode } from "react";

interface Props {
  label: ReactNode;
  /** What going on will do. */
  consequence: ReactNode;
  children: ReactNode;
}

/** Asks once more before a removal, with or without JavaScript. */
export function Confirm({ label, consequence, children }: Props): ReactNode {
  return (
    <details>
      <summary className="w-fit list-none py-1 text-sm text-muted underline decoration-edge/60 underline-offset-3 hover:text-accent">
        {label}
      </summary>
      <div className="mt-1.5 grid justify-items-start gap-3 rounded-md border border-accent/40 bg-accent-wash p-3 text-sm">
        <p>{consequence}</p>
        {children}
      </div>
    </details>
  );
}
