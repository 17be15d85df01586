import { isUtf8 } from "node:buffer";
import iconv from "iconv-lite";
import { Refusal } from "@/lib/errors";

const MARKS: [encoding: string, hex: string][] = [
  ["utf-8", "efbbbf"],
  ["utf-32le", "fffe0000"],
  ["utf-32be", "0000feff"],
  ["utf-16le", "fffe"],
  ["utf-16be", "feff"],
];

function markedEncoding(bytes: Buffer): string | undefined {
  const start = bytes.toString("hex", 0, 4);
  return MARKS.find(([, mark]) => start.startsWith(mark))?.[0];
}

/** Any list of links spells "http" somewhere, which shows UTF-16 that has no mark. */
function unmarkedUtf16(bytes: Buffer): string | undefined {
  const at = bytes.indexOf("h\0t\0t\0p");
  if (at < 0 || bytes.includes("http")) return undefined;
  return at % 2 === 0 ? "utf-16le" : "utf-16be";
}

function requireUtf8(bytes: Buffer): void {
  if (isUtf8(bytes)) return;
  const line = bytes
    .toString("latin1")
    .split(/\r\n?|\n/)
    .findIndex((text) => !isUtf8(Buffer.from(text, "latin1")));
  throw new Refusal(
    "invalid",
    `Line ${line + 1} is not UTF-8. Name the file's encoding, as in --encoding windows-1252.`,
  );
}

/** A file's text. A legacy code page cannot be told from another for certain, so it has to be named. */
export function decodeFile(bytes: Buffer, named?: string): string {
  const encoding = named ?? markedEncoding(bytes) ?? unmarkedUtf16(bytes) ?? "utf-8";
  if (!iconv.encodingExists(encoding)) {
    throw new Refusal(
      "invalid",
      `The encoding "${encoding}" is not known. Try a name such as windows-1252.`,
    );
  }
  if (/^utf-?8$/i.test(encoding)) requireUtf8(bytes);
  // A DOS end-of-file mark is not text.
  return iconv.decode(bytes, encoding).replace("\u001a", "");
}
