"use client";

import { useEffect, type ReactNode } from "react";
import { CLEAR_NOTICE } from "@/lib/http/notice-cookie";

/** Confirms the action that led to this page. */
export function Notice({ text }: { text: string }): ReactNode {
  // The front clears the cookie when it serves a whole document, but this may have come without one.
  useEffect(() => {
    document.cookie = CLEAR_NOTICE;
  });
  return (
    <p
      role="status"
      className="mb-5 flex gap-2 rounded-md border border-good/30 bg-good-wash px-3 py-2.5 text-sm"
    >
      <span aria-hidden className="font-bold text-good">
        ✓
      </span>
      {text}
    </p>
  );
}
