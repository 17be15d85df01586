import { formatCount, formatList } from "@/lib/format";
import type { Effects } from "@/lib/trash/effects";

export const RESTORABLE = "You can restore it from the trash.";

/** What a removal takes, as sentences. */
export function describeEffects({
  categories,
  listings,
  pages,
  pagesKept,
  likes,
  clicks,
}: Effects): string[] {
  const taken = [
    categories > 0 &&
      `${formatCount(categories, "category", "categories")} with ${formatCount(likes, "like")}`,
    listings > 0 && formatCount(listings, "listing"),
    pages > 0 && `${formatCount(pages, "page")} with ${formatCount(clicks, "click")}`,
  ].filter((part) => part !== false);
  if (taken.length === 0) return ["There is nothing to move to the trash."];
  return [
    `The trash gets ${formatList(taken)}.`,
    ...(pagesKept > 0
      ? [`Still listed elsewhere, and staying there: ${formatCount(pagesKept, "page")}.`]
      : []),
    "Restoring brings all of it back, with its counts.",
  ];
}

export const HELD = "Outside your categories, it awaits review. You can follow it on your profile.";
