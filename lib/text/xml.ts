/** Markup that `xml` has already made safe. */
export class Markup {
  constructor(readonly text: string) {}
}

type Part = string | number | Markup | false | null | undefined | Part[];

// XML 1.0 has no way at all to write these.
const ILLEGAL = /(?![\t\n\r])[\p{Cc}\p{Cs}\ufffe\uffff]/gu;
const ENTITIES: Record<string, string> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
  "\n": "&#10;",
  "\r": "&#13;",
  "\t": "&#9;",
};

function render(part: Part): string {
  if (part instanceof Markup) return part.text;
  if (Array.isArray(part)) return part.map(render).join("");
  if (part === false || part === null || part === undefined) return "";
  return String(part)
    .replace(ILLEGAL, "")
    .replace(/[&<>"\n\r\t]/g, (sign) => ENTITIES[sign] ?? sign);
}

/** A template in which every value is text, safe in an element and in a double-quoted attribute. */
export function xml(template: TemplateStringsArray, ...parts: Part[]): Markup {
  return new Markup(template.map((literal, at) => literal + render(parts[at])).join(""));
}

export const XML_DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>\n';
