import { Tokenizer } from "htmlparser2";
import { countBreaks } from "@/lib/text/lines";
import type { TextFile } from "../files/text-file";

// Tokens, not a tree: these files leave most tags open, and a tree builder would guess their nesting.

export interface OpenTag {
  type: "open";
  name: string;
  attributes: Map<string, string>;
  selfClosing: boolean;
  line: number;
}

export type Token =
  | OpenTag
  | { type: "close"; name: string }
  | { type: "text"; text: string }
  | { type: "comment"; text: string; line: number };

// A chunk may end inside a tag's name.
const UNFINISHED = /<[^<>\s]{0,16}$/;

/** Only the `known` tags are markup. So "List<T>", or a stray "<script>", is text and swallows nothing. */
export async function* readMarkup(file: TextFile, known: string[]): AsyncGenerator<Token[]> {
  const stray = new RegExp(`<(?!/?(?:${known.join("|")})[\\s/>]|!--|!doctype|\\?xml)`, "gi");
  const tokens: Token[] = [];
  let [buffer, offset, consumed, line, counted] = ["", 0, 0, 1, 0];
  let [attribute, value] = ["", ""];
  let tag: OpenTag;

  function take(start: number, end: number): string {
    consumed = end;
    return buffer.slice(start - offset, end - offset);
  }
  function lineAt(index: number): number {
    line += countBreaks(buffer.slice(counted - offset, index - offset));
    counted = Math.max(counted, index);
    return line;
  }
  const ignore = () => {};
  const tokenizer = new Tokenizer(
    {},
    {
      onopentagname(start, end) {
        tag = {
          type: "open",
          name: take(start, end).toLowerCase(),
          attributes: new Map(),
          selfClosing: false,
          line: lineAt(start),
        };
      },
      onattribname: (start, end) => ([attribute, value] = [take(start, end).toLowerCase(), ""]),
      onattribdata: (start, end) => (value += take(start, end)),
      onattribentity: (codePoint) => (value += String.fromCodePoint(codePoint)),
      onattribend: () => tag.attributes.has(attribute) || tag.attributes.set(attribute, value),
      onopentagend: () => tokens.push(tag),
      onselfclosingtag: () => tokens.push({ ...tag, selfClosing: true }),
      onclosetag: (start, end) =>
        tokens.push({ type: "close", name: take(start, end).toLowerCase() }),
      ontext: (start, end) => tokens.push({ type: "text", text: take(start, end) }),
      ontextentity: (codePoint) =>
        tokens.push({ type: "text", text: String.fromCodePoint(codePoint) }),
      oncomment: (start, end) =>
        tokens.push({ type: "comment", line: lineAt(start), text: take(start, end) }),
      oncdata: ignore,
      ondeclaration: ignore,
      onprocessinginstruction: ignore,
      onend: ignore,
    },
  );
  function write(text: string): void {
    // Inside a tag, a no-break space would join its name to an attribute.
    const escaped = text.replaceAll("\u00a0", " ").replace(stray, "&lt;");
    lineAt(consumed);
    buffer = buffer.slice(consumed - offset) + escaped;
    offset = consumed;
    tokenizer.write(escaped);
  }

  let held = "";
  for await (const chunk of file.chunks()) {
    const text = held + chunk;
    held = UNFINISHED.exec(text.slice(-17))?.[0] ?? "";
    write(text.slice(0, text.length - held.length));
    yield tokens.splice(0);
  }
  write(held);
  tokenizer.end();
  yield tokens;
}
