import { xml, XML_DECLARATION } from "@/lib/text/xml";
import { GENERATOR, joinTags } from "../spellings";
import { writeTree, type Snapshot } from "./snapshot";

const indent = (depth: number) => "  ".repeat(depth);
const optional = (name: string, value: string) => value !== "" && xml` ${name}="${value}"`;

export async function* writeOpml(snapshot: Snapshot): AsyncGenerator<string> {
  yield (
    XML_DECLARATION +
    xml`<!-- ${GENERATOR} -->\n<opml version="2.0">\n<head><title>${snapshot.title}</title></head>\n<body>\n`
      .text
  );
  yield* writeTree(snapshot, {
    enter: ({ name, description, path }) =>
      xml`${indent(path.length)}<outline text="${name}"${optional("description", description)}>\n`
        .text,
    // Outliners follow `url`, and feed readers `htmlUrl`.
    entry: ({ title, url, description, added, tags }, { path }) =>
      xml`${indent(path.length + 1)}<outline type="link" text="${title}" url="${url}" htmlUrl="${url}" created="${added.toUTCString()}"${optional("description", description)}${optional("category", joinTags(tags))}/>\n`
        .text,
    leave: ({ path }) => `${indent(path.length)}</outline>\n`,
  });
  yield "</body>\n</opml>\n";
}
