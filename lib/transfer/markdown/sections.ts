import type { Nodes, Root, RootContent } from "mdast";
import type { Folder, FoundLink } from "../import/link";
import { readBlock } from "./entries";
import { plainText, splitAtFirstLink, type Definitions } from "./inline";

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

const CONTENTS =
  /^((table of )?contents?|toc|index|categories|目录|目錄|目次|목차|inhalt(sverzeichnis)?|sommaire|table des matières|[ií]ndice|contenidos?|sumário|содержание|оглавление)$/i;

const isWebLink = ({ url }: FoundLink) => /^https?:/i.test(url);

function isContents({ name, links }: Draft): boolean {
  return CONTENTS.test(name.replace(/[^\p{L}\s]/gu, "").trim()) && !links.some(isWebLink);
}

function headingText(node: Nodes & { type: "heading" }): string {
  // "## Tools [↑](#contents)": a link into the document that follows the name is navigation.
  const [first, ...rest] = node.children;
  const kept = rest.filter((child) => child.type !== "link" || !child.url.startsWith("#"));
  return [...(first ? [first] : []), ...kept]
    .map(plainText)
    .join("")
    .replace(/\{#[\w-]+\}\s*$/, "")
    .trim();
}

function toDrafts(root: Root, definitions: Definitions): Draft[] {
  let current: Draft = { depth: 0, name: "", blocks: [], links: [] };
  const drafts = [current];
  for (const node of root.children) {
    if (node.type === "heading") {
      current = { depth: node.depth, name: headingText(node), blocks: [], links: [] };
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
  const hasPreface = first.blocks.length > 0 && listsNothing(first);
  if (!hasRival || hasPreface) titles.add(first);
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
