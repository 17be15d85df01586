import { useEffect } from "react";

/** A page has one box with this id. */
export const MAIN_BOX = "finder";

function focusOnSlash(event: KeyboardEvent): void {
  const isTyping =
    event.target instanceof Element && event.target.matches("input, textarea, select");
  if (event.key !== "/" || isTyping || event.ctrlKey || event.metaKey || event.altKey) return;
  event.preventDefault();
  document.getElementById(MAIN_BOX)?.focus();
}

export function useSlashKey(): void {
  useEffect(() => {
    document.addEventListener("keydown", focusOnSlash);
    return () => document.removeEventListener("keydown", focusOnSlash);
  }, []);
}
