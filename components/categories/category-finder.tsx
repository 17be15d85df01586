"use client";

import { useEffect, type ReactNode } from "react";
import { Combobox } from "@/components/forms/combobox";
import { LIMITS } from "@/lib/limits";
import { paths } from "@/lib/paths";
import { categorySource } from "./category-source";

const INPUT_ID = "finder";

function focusOnSlash(event: KeyboardEvent): void {
  const isTyping =
    event.target instanceof Element && event.target.matches("input, textarea, select");
  if (event.key !== "/" || isTyping || event.ctrlKey || event.metaKey || event.altKey) return;
  event.preventDefault();
  document.getElementById(INPUT_ID)?.focus();
}

export function CategoryFinder({ query }: { query?: string }): ReactNode {
  useEffect(() => {
    document.addEventListener("keydown", focusOnSlash);
    return () => document.removeEventListener("keydown", focusOnSlash);
  }, []);

  return (
    <form role="search" action={paths.categories()} className="group relative">
      <label id={`${INPUT_ID}-label`} htmlFor={INPUT_ID} className="sr-only">
        Find a category
      </label>
      <Combobox
        source={categorySource}
        initialText={query}
        input={{
          id: INPUT_ID,
          name: "q",
          placeholder: "Find a category",
          maxLength: LIMITS.query,
          enterKeyHint: "search",
          className: "input px-9",
        }}
        onPick={({ value, label }) => {
          location.assign(paths.category(value));
          return label;
        }}
      />
      <svg
        viewBox="0 0 16 16"
        aria-hidden
        className="pointer-events-none absolute top-3 left-3 size-4 fill-none stroke-muted stroke-[1.5]"
      >
        <circle cx="7" cy="7" r="5" />
        <path d="m11 11 4 4" />
      </svg>
      <kbd
        aria-hidden
        className="pointer-events-none absolute top-2.5 right-2.5 hidden rounded border border-line px-1.5 font-sans text-xs text-muted group-focus-within:invisible lg:block noscript:hidden"
      >
        /
      </kbd>
    </form>
  );
}
