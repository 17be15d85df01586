import { xml, type Markup } from "@/lib/text/xml";
import { GENERATOR, joinTags } from "../spellings";
import { writeTree, type Snapshot } from "./snapshot";

// Browsers read this format line by line, so its layout and its capitals matter.
const lineAt = (depth: number, { text }: Markup) => `${"    ".repeat(depth)}${text}\n`;
const described = (depth: number, description: string) =>
  description ? lineAt(depth, xml`<DD>${description}`) : "";

export async function* writeBookmarks(snapshot: Snapshot): AsyncGenerator<string> {
  yield xml`<!DOCTYPE NETSCAPE-Bookmark-file-1>
<META HTTP-EQUIV="Content-Type" CONTENT="text/html; charset=UTF-8">
<META NAME="generator" CONTENT="${GENERATOR}">
<TITLE>${snapshot.title}</TITLE>
<H1>${snapshot.title}</H1>
<DL><p>
`.text;
  yield* writeTree(snapshot, {
    enter: ({ name, description, path: { length } }) =>
      lineAt(length, xml`<DT><H3>${name}</H3>`) +
      described(length, description) +
      lineAt(length, xml`<DL><p>`),
    entry: ({ url, title, description, added, tags }, { path: { length } }) =>
      lineAt(
        length + 1,
        xml`<DT><A HREF="${url}" ADD_DATE="${Math.floor(added.getTime() / 1000)}"${tags.length > 0 && xml` TAGS="${joinTags(tags)}"`}>${title}</A>`,
      ) + described(length + 1, description),
    leave: ({ path }) => lineAt(path.length, xml`</DL><p>`),
  });
  yield "</DL><p>\n";
}
