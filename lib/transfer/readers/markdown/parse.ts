import type { Nodes, Root } from "mdast";
import { fromMarkdown } from "mdast-util-from-markdown";
import { gfmFromMarkdown } from "mdast-util-gfm";
import { gfm } from "micromark-extension-gfm";
import { refuseFile } from "../../import/remarks";

// The parser takes some 30 KB for each item of a list, and its time grows faster than the markup on a line.
const PIECE_LINES = 500;
const MOST_NESTING = 100;
const MOST_MARKUP = 2000;

const BLOCK_START = /^(#{1,6}|[-*+]|\d{1,9}[.)]) /;
const DEFINITION = /^ {0,3}\[([^\]]{1,999})\]:\s*\S/;
const labelKey = (label: string) => label.trim().replace(/\s+/g, " ").toLowerCase();

function requireModest(text: string, line: number): void {
  if (text.length < MOST_NESTING) return;
  const lead =
    /^(?:\s*(?:>|[-*+] |\d{1,9}[.)] ))*/.exec(text.slice(0, 20 * MOST_NESTING))?.[0] ?? "";
  const levels =
    (lead.match(/>|\S+ /g)?.length ?? 0) +
    ((lead && (lead.length - lead.trimStart().length) / 4) || 0);
  if (levels > MOST_NESTING)
    refuseFile(`Line ${line} is nested more than ${MOST_NESTING} deep, which is the limit.`);
  if (text.replace(/[^*_[~]/g, "").length > MOST_MARKUP)
    refuseFile(`Line ${line} has more than ${MOST_MARKUP} signs of markup, which is the limit.`);
}

/** Where the text can be cut: at a heading or an outermost bullet, outside code and comments. */
function findCuts(lines: string[]): number[] {
  const cuts = [0];
  let closer = "";
  for (const [at, text] of lines.entries()) {
    requireModest(text, at + 1);
    if (closer) {
      if (text.includes(closer)) closer = "";
      continue;
    }
    if (at - (cuts.at(-1) ?? 0) >= PIECE_LINES && BLOCK_START.test(text)) cuts.push(at);
    closer =
      /^\s*(`{3,}(?!.*`)|~{3,})/.exec(text)?.[1] ??
      (text.lastIndexOf("<!--") > text.lastIndexOf("-->") ? "-->" : "");
  }
  return cuts;
}

/** Only items and rows keep a position, which becomes that in the whole text. */
function renumber(root: Root, linesAbove: number): void {
  const pending: Nodes[] = [root];
  for (const node of pending) {
    if (node.position && (node.type === "listItem" || node.type === "tableRow"))
      node.position.start = { line: node.position.start.line + linesAbove, column: 1 };
    else node.position = undefined;
    if ("children" in node) for (const child of node.children) pending.push(child);
  }
}

/** The tree of a whole document, parsed a piece at a time. */
export function parseMarkdown(lines: string[]): Root {
  const definitions = new Map<string, string>();
  for (const text of lines.toReversed()) {
    const label = DEFINITION.exec(text)?.[1];
    if (label) definitions.set(labelKey(label), text);
  }
  const children = findCuts(lines).flatMap((start, index, cuts) => {
    const piece = lines.slice(start, cuts[index + 1]).join("\n");
    // A reference is a link only if its definition is parsed with it.
    const labels = cuts.length > 1 ? [...piece.matchAll(/\[([^[\]]+)\]/g)] : [];
    const needed = new Set(
      labels.flatMap(([, label = ""]) => definitions.get(labelKey(label)) ?? []),
    );
    const root = fromMarkdown([piece, ...needed].join("\n\n"), {
      extensions: [gfm()],
      mdastExtensions: [gfmFromMarkdown()],
    });
    renumber(root, start);
    return root.children;
  });
  return { type: "root", children };
}
