import { LIMITS } from "@/lib/limits";
import { firstCharacters } from "./clean";
import { foldLatin } from "./fold";

const WORD = /[\p{L}\p{N}][\p{L}\p{N}\p{M}]*/gu;
// Leaves room for the number that settles a clash.
const STEM_LENGTH = LIMITS.slug - 10;

const spell = (signs: string) => signs.replaceAll("+", " plus ").replaceAll("#", " sharp ");

/** The slug of `text`, or `fallback` when it has no letter or digit. */
export function slugify(text: string, fallback: string): string {
  const words = foldLatin(text)
    .replace(/(?<=\p{L})[+#]+/gu, spell)
    .replaceAll("&", " and ")
    .replace(/(?<=\p{L})['’](?=\p{L})/gu, "")
    .normalize("NFC")
    .match(WORD);
  return words ? firstCharacters(words.join("-"), STEM_LENGTH).replace(/-$/, "") : fallback;
}

/** The first of the plain slug, the one prefixed by the parent's, and the numbered ones that is free. */
export function freeSlug(
  plain: string,
  parentSlug: string | undefined,
  isTaken: (slug: string) => boolean,
): string {
  if (!isTaken(plain)) return plain;
  const stem = clashStem(plain, parentSlug);
  let slug = stem;
  for (let number = 2; isTaken(slug); number++) slug = `${stem}-${number}`;
  return slug;
}

/** What every slug that `freeSlug` may give after a clash begins with. */
export function clashStem(plain: string, parentSlug: string | undefined): string {
  return parentSlug ? slugify(`${parentSlug}-${plain}`, plain) : plain;
}
