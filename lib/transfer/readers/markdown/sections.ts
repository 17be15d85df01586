import type { Heading, Nodes, Root, RootContent } from "mdast";
import { fromMarkdown } from "mdast-util-from-markdown";
import type { Folder, FoundLink } from "../../import/link";
import { namesContents } from "../../spellings";
import { readBlock } from "./entries";
import { isPicture, plainText, splitAtFirstLink, type Definitions } from "./inline";

/** A heading, and what stands between it and the next. Depth 0 is the start of the document. */
export interface Section {
  depth: number;
  /** Null when the heading is the document's title or heads its table of contents. */
  folder: Folder | null;
  links: FoundLink[];
}

interface Draft {
  depth: number;
  name: string;
  blocks: RootContent[];
  links: FoundLink[];
}

const HTML_HEADING = /<h([1-6])\b[^>]{0,500}>([^]{1,1000}?)<\/h\1>/i;

const isWebLink = ({ url }: FoundLink) => /^https?:/i.test(url);

function isContents({ name, links }: Draft): boolean {
  return namesContents(name) && !links.some(isWebLink);
}

/** In "## Tools [↑](#contents)" the link is navigation. In "## [Tools](#contents)" it is the name. */
function headingText({ children }: Heading): string {
  const textOf = (nodes: Nodes[]) =>
    nodes
      .map(plainText)
      .join("")
      .replace(/\{#[\w-]+\}\s*$/, "")
      .trim();
  const isInward = (child: Nodes) => child.type === "link" && child.url.startsWith("#");
  return textOf(children.filter((child) => !isInward(child))) || textOf(children);
}

function asHeading(node: RootContent): { depth: number; name: string } | null {
  if (node.type === "heading") return { depth: node.depth, name: headingText(node) };
  const [, depth, content] = (node.type === "html" && HTML_HEADING.exec(node.value)) || [];
  // Parsed again for its entities and inline tags.
  return content
    ? {
        depth: Number(depth),
        name: plainText(fromMarkdown(`# ${content.replace(/\s+/g, " ")}`)).trim(),
      }
    : null;
}

function toDrafts(root: Root, definitions: Definitions): Draft[] {
  let current: Draft = { depth: 0, name: "", blocks: [], links: [] };
  const drafts = [current];
  for (const node of root.children) {
    const heading = asHeading(node);
    if (heading) {
      current = { ...heading, blocks: [], links: [] };
      drafts.push(current);
    } else current.blocks.push(node);
  }
  for (const draft of drafts)
    draft.links = draft.blocks.flatMap((block) => readBlock(block, [], definitions));
  return drafts;
}

/** Top-level headings are categories too in some files, so a title has to show itself to be one. */
function findTitles(drafts: Draft[]): Set<Draft> {
  const contentsAt = drafts.findIndex(isContents);
  const isTop = (draft: Draft) => draft.depth === 1;
  const listsNothing = (draft: Draft) => !draft.links.some(isWebLink);
  const titles = new Set(
    drafts.slice(0, Math.max(contentsAt, 0)).filter(isTop).filter(listsNothing),
  );

  const first = drafts[1];
  if (!first || !isTop(first)) return titles;
  const nextTop = drafts.findIndex((draft) => draft !== first && isTop(draft));
  const hasRival = nextTop > 0 && !drafts.slice(nextTop).every(listsNothing);
  const isAdorned = /^awesome\b/i.test(first.name) || first.blocks.some(isPicture);
  if (!hasRival || (isAdorned && listsNothing(first))) titles.add(first);
  return titles;
}

/** The paragraph right below a heading, unless it is navigation or only a bold label. */
function introduction([block]: RootContent[], definitions: Definitions): string {
  const paragraph = block?.type === "blockquote" ? block.children[0] : block;
  if (paragraph?.type !== "paragraph") return "";
  const link = splitAtFirstLink(paragraph.children, definitions);
  const isNavigation = link?.url.startsWith("#") && !/\p{L}/u.test(link.before + link.after);
  const isLabel = paragraph.children.every(
    (child, _index, all) =>
      child.type === "strong" || (all[0]?.type === "html" && all.at(-1)?.type === "html"),
  );
  return isNavigation || isLabel ? "" : plainText(paragraph);
}

export function readSections(root: Root, definitions: Definitions): Section[] {
  const drafts = toDrafts(root, definitions);
  const titles = findTitles(drafts);
  return drafts.map((draft) => {
    const { depth, name, blocks, links } = draft;
    const isCategory = name !== "" && !titles.has(draft) && !isContents(draft);
    return {
      depth,
      links,
      folder: isCategory ? { name, description: introduction(blocks, definitions) } : null,
    };
  });
}
