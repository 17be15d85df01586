import type { ImportFormat } from "../formats";
import { refuseFile } from "../import/remarks";
import { findDelimiter } from "./table/read-csv";

const ZIP = "PK\x03\x04";
const UNREADABLE: [start: string, advice: string][] = [
  ["\xd0\xcf\x11\xe0", "an old Office file, or one with a password. Save it as .xlsx or CSV"],
  ["\x1f\x8b", "compressed. Unpack it first, or if it is a backup, use `rango restore`"],
  ["mozLz40", "one of Firefox's compressed backups. Export the bookmarks as HTML"],
  ["SQLite format", "a database. Export its links from the program that made it"],
  ["bplist", "Safari's own store. Export the bookmarks as HTML"],
  ["%PDF-", "a PDF, which cannot be imported"],
];

const MARKDOWN = /^[ \t>]*(?:[-*+]|\d+[.)])[ \t\u00a0]|\]\((?:http|#)|^ {0,3}(?:\||\[[^\]\n]+\]:)/m;
const ADDRESS_IN_CELL = /[,;\t]"?https?:\/\/|^"?https?:\/\/[^\s,;]*[,;]/;
const HOST = /^[\w-]+(\.[\w-]+)*\.[a-z]{2,}(\/\S*)?$/i;

/** Refuses the other binary files that people try, each with what to do instead. */
export function isWorkbook(start: Buffer): boolean {
  const text = start.toString("latin1", 0, 16);
  const advice = UNREADABLE.find(([mark]) => text.startsWith(mark))?.[1];
  if (advice) refuseFile(`This file is ${advice}.`);
  return text.startsWith(ZIP);
}

export function detectFormat(head: string): Exclude<ImportFormat, "xlsx"> {
  const text = head.trimStart();
  if (/^(\{\s*["}]|\[\s*[[{"\]])/.test(text) && !/^\[\[?[^\n"{]*\]\(/.test(text)) return "json";
  if (text.startsWith("<")) {
    if (/<opml[\s>]|<outline\s/i.test(text)) return "opml";
    if (/^(<!--[^]*?-->\s*)?<(!doctype|html|meta|title|dl|dt)\b/i.test(text)) return "html";
    if (/<(dt|li)>\s*<(a|h3)\b/i.test(text) && !MARKDOWN.test(text)) return "html";
  }
  if (findDelimiter(text)) return "csv";
  if (MARKDOWN.test(text)) return "markdown";

  // JSON with something around it. Its reader names the line.
  if (/"\w+"\s*:\s*"https?:/.test(text)) return "json";

  const lines = text
    .split("\n", 200)
    .map((line) => line.trim())
    .filter((line) => line && !line.startsWith("#"));
  // A table without a header. Its reader says what to add.
  if (lines.filter((line) => ADDRESS_IN_CELL.test(line)).length > lines.length / 2) return "csv";
  return /https?:\/\//i.test(text) || lines.every((line) => HOST.test(line)) ? "urls" : "markdown";
}
