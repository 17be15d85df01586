import type { ReactNode } from "react";

/** An R that branches like the tree. public/icon.svg is the same drawing. */
export function Mark(): ReactNode {
  return (
    <svg viewBox="0 0 32 32" aria-hidden className="size-7 shrink-0 fill-on-accent">
      <rect width="32" height="32" rx="7" className="fill-accent" />
      <path
        d="M11 24V8h6a4.5 4.5 0 0 1 0 9h-6m5 0 5.5 6"
        strokeWidth="2.8"
        strokeLinecap="round"
        strokeLinejoin="round"
        className="fill-none stroke-on-accent"
      />
      <circle cx="11" cy="23.5" r="2.7" />
      <circle cx="22" cy="23.5" r="2.7" />
    </svg>
  );
}
