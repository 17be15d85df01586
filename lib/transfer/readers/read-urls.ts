import { linesOf } from "@/lib/text/lines";
import type { TextFile } from "../files/text-file";
import type { FoundLink } from "../import/link";

const ADDRESS = /(?<![^\s<("'])https?:\/\/[^\s<>"]+/gi;
const SEPARATOR = /[\s|:–—<>"-]/;

function trimSeparators(text: string): string {
  const signs = [...text];
  const isText = (sign: string) => !SEPARATOR.test(sign);
  return signs
    .slice(Math.max(signs.findIndex(isText), 0), signs.findLastIndex(isText) + 1)
    .join("");
}

/** An address to a line. Text beside it is its title, and "#" begins a comment. */
export async function* readUrls(file: TextFile): AsyncGenerator<FoundLink> {
  let line = 0;
  for await (const whole of linesOf(file.chunks())) {
    line++;
    const text = whole.trim();
    if (text === "" || text.startsWith("#")) continue;
    const urls = text.match(ADDRESS) ?? [text];
    for (const found of urls) {
      const isBracketed = text.includes(`(${found}`) && found.endsWith(")");
      const title =
        urls.length > 1 ? "" : trimSeparators(text.replace(isBracketed ? `(${found}` : found, " "));
      yield {
        line,
        url: isBracketed ? found.slice(0, -1) : found,
        title,
        description: "",
        folders: [],
      };
    }
  }
}
