import { stripVTControlCharacters } from "node:util";
import { fromMarkdown } from "mdast-util-from-markdown";
import { gfmFromMarkdown } from "mdast-util-gfm";
import { gfm } from "micromark-extension-gfm";
import type { FoundLink } from "../../import/link";
import { relativeProblem } from "../relative";
import { collectDefinitions } from "./inline";
import { readSections, type Section } from "./sections";

// Left in, its closing dashes would make a heading of it.
const FRONT_MATTER = /^---[ \t]*\n(?=[\w-]+:)[^]*?\n---[ \t]*(?=\n|$)/;

/** Keeps every line at its number. */
function tidy(text: string): string {
  return (
    stripVTControlCharacters(text)
      // The parser would turn it into a replacement character.
      .replaceAll("\0", "")
      .replace(/\r\n?/g, "\n")
      .replace(FRONT_MATTER, (block) => block.replace(/.+/g, ""))
      // Text pasted from a web page or a word processor has these where Markdown needs spaces.
      .replaceAll("\u00a0", " ")
  );
}

/** The links of a Markdown list, each with the headings and bullets that it stands under. */
export function* readMarkdown(text: string): Generator<FoundLink> {
  const root = fromMarkdown(tidy(text), {
    extensions: [gfm()],
    mdastExtensions: [gfmFromMarkdown()],
  });
  let open: Section[] = [];
  for (const section of readSections(root, collectDefinitions(root))) {
    open = [...open.filter(({ depth }) => depth < section.depth), section];
    const headings = open.flatMap(({ folder }) => folder ?? []);
    for (const link of section.links) {
      yield {
        ...link,
        folders: [...headings, ...link.folders],
        problem: relativeProblem(link.url),
      };
    }
  }
}
