import Slugger from "github-slugger";
import { LITERAL, namesContents } from "../spellings";
import { writeTree, type ExportedCategory, type Snapshot } from "./snapshot";

// The title takes the first of Markdown's six levels. Deeper categories become bullets.
const HEADING_DEPTH = 5;
// Signs that are markup anywhere, the start of a web address or an emoji code, and what is markup at the start of a line.
const MARKUP = /[\\`*_[\]<>&|~#$@]|:(?=\S)|(?<=www)\.|^[-+=]|(?<=^\d+)[.)]/gi;

// A bullet with a web address in it would be a page.
const LINK_START = /www(?=\\\.)|https?(?=\\:)/gi;

function escape(text: string): string {
  return text
    .replace(/\s+/g, " ")
    .replace(MARKUP, "\\$&")
    .replace(/\\:(?=(?:[\w+-]|\\_)+\\?:)/g, `$&${LITERAL}`);
}

/** Keeps a reader from taking a name for punctuation, an anchor or a table of contents. */
function nameOf({ name }: ExportedCategory): string {
  const isPlain =
    /^[\p{L}\p{N}]/u.test(name) && /[\p{L}\p{N}+#)]$/u.test(name) && !namesContents(name);
  return isPlain ? escape(name) : `${LITERAL}${escape(name)}${LITERAL}`;
}

const bulletAt = (depth: number) => `${"  ".repeat(Math.max(depth - HEADING_DEPTH, 0))}- `;

export async function* writeMarkdown(snapshot: Snapshot): AsyncGenerator<string> {
  const slugger = new Slugger();
  for (const heading of [snapshot.title, "Contents"]) slugger.slug(heading);
  const headed = snapshot.categories.filter(({ path }) => path.length <= HEADING_DEPTH);
  const contents = headed.map(
    ({ name, path }) =>
      `${"  ".repeat(path.length - 1)}- [${escape(name)}](#${slugger.slug(name)})\n`,
  );
  yield `# ${escape(snapshot.title)}\n\n## Contents\n\n${contents.join("")}`;

  yield* writeTree(snapshot, {
    enter(category) {
      const { path, description } = category;
      if (path.length > HEADING_DEPTH)
        return `${bulletAt(path.length - 1)}${nameOf(category).replace(LINK_START, `$&${LITERAL}`)}\n`;
      return `\n${"#".repeat(path.length + 1)} ${nameOf(category)}\n\n${description && `${escape(description)}\n\n`}`;
    },
    entry({ title, url, description }, { path }) {
      const label = escape(title) + (url.endsWith(title) ? LITERAL : "");
      const words = /^[.\s]+$/.test(description) ? description + LITERAL : description;
      return `${bulletAt(path.length)}[${label}](${url.replace(/[\\()<>]|&(?=#?\w+;)/g, "\\$&")})${words && ` - ${escape(words)}`}\n`;
    },
  });
}
