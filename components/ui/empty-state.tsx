import type { ReactNode } from "react";

/** Stands in for an empty list, and says what to do next. */
export function EmptyState({
  title,
  children,
}: {
  title: string;
  children?: ReactNode;
}): ReactNode {
  return (
    <div className="mt-4 rounded-lg border border-dashed border-edge/60 px-6 py-10 text-center">
      <p className="font-serif text-xl font-semibold">{title}</p>
      {children && <p className="mx-auto mt-1.5 max-w-md text-sm text-muted">{children}</p>}
    </div>
  );
}
