import { nameToEmoji } from "gemoji";
import type { Nodes, PhrasingContent, Root } from "mdast";

/** A line of Markdown as plain text around its first link. */
export interface LinkedText {
  before: string;
  url: string;
  label: string;
  after: string;
}

/** The targets of reference links, by label. */
export type Definitions = Map<string, string>;

type Piece = { text: string; url?: string };

const ANCHOR_OPEN = /^<a\s[^>]*?\bhref\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s>]+))/i;
const ANCHOR_CLOSE = /^<\/a\s*>/i;
const KNOWN_TAG =
  /^<(!--|\/?(a|abbr|b|big|center|cite|code|del|details|div|em|font|i|img|ins|kbd|li|mark|ol|p|picture|q|s|samp|small|source|span|strike|strong|sub|summary|sup|tt|u|ul|var|wbr)\b)/i;

export function collectDefinitions(root: Root): Definitions {
  const definitions: Definitions = new Map();
  const pending: Nodes[] = [root];
  for (const node of pending) {
    if (node.type === "definition" && !definitions.has(node.identifier)) {
      definitions.set(node.identifier, node.url);
    } else if ("children" in node) {
      for (const child of node.children) pending.push(child);
    }
  }
  return definitions;
}

/** As GitHub shows ":rocket:". */
function withEmoji(text: string): string {
  return text.replace(
    /(?<![\w:]):([\w+-]+):/g,
    (code, name: string) => (Object.hasOwn(nameToEmoji, name) && nameToEmoji[name]) || code,
  );
}

/** Text without markup and pictures. */
export function plainText(node: Nodes): string {
  if (node.type === "break") return " ";
  if (node.type === "html") {
    if (/^<br\b/i.test(node.value)) return " ";
    // "List<T>" parses as a tag, and is text all the same.
    return KNOWN_TAG.test(node.value) ? "" : node.value;
  }
  if (node.type === "text") return withEmoji(node.value).replace(/\s+/g, " ");
  if ("value" in node) return node.value.replace(/\s+/g, " ");
  return "children" in node ? node.children.map(plainText).join("") : "";
}

export function isPicture(node: Nodes): boolean {
  if (node.type === "html") return /<img\b/i.test(node.value);
  return node.type.startsWith("image") || ("children" in node && node.children.some(isPicture));
}

function linkPiece(url: string | undefined, content: PhrasingContent[]): Piece {
  const text = content.map(plainText).join("");
  const isBadge = !text.trim() && content.some(isPicture);
  // The parser makes a link of every email address in running text.
  const isMention = url === `mailto:${text}`;
  return isBadge || isMention ? { text } : { text, url };
}

function toPieces(nodes: PhrasingContent[], definitions: Definitions): Piece[] {
  const pieces: Piece[] = [];
  let anchor: { url: string; content: PhrasingContent[] } | undefined;
  for (const node of nodes) {
    const tag = node.type === "html" ? node.value : "";
    const href = ANCHOR_OPEN.exec(tag)?.slice(1).join("");
    if (anchor && ANCHOR_CLOSE.test(tag)) {
      pieces.push(linkPiece(anchor.url, anchor.content));
      anchor = undefined;
    } else if (anchor) anchor.content.push(node);
    else if (href) anchor = { url: href.replaceAll("&amp;", "&"), content: [] };
    else if (node.type === "link") pieces.push(linkPiece(node.url, node.children));
    else if (node.type === "linkReference") {
      pieces.push(linkPiece(definitions.get(node.identifier), node.children));
    } else if ("children" in node) pieces.push(...toPieces(node.children, definitions));
    else pieces.push({ text: plainText(node) });
  }
  return anchor ? [...pieces, linkPiece(anchor.url, anchor.content)] : pieces;
}

export function splitAtFirstLink(
  nodes: PhrasingContent[],
  definitions: Definitions,
): LinkedText | null {
  const pieces = toPieces(nodes, definitions);
  const at = pieces.findIndex((piece) => piece.url !== undefined);
  const link = pieces[at];
  if (link?.url === undefined) return null;
  const join = (some: Piece[]) => some.map((piece) => piece.text).join("");
  return {
    before: join(pieces.slice(0, at)),
    url: link.url,
    label: link.text,
    after: join(pieces.slice(at + 1)),
  };
}
