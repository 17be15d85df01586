import type { OutgoingHttpHeaders } from "node:http";
import type { Filling } from "@/lib/http/page-data";
import type { Rendered } from "../http/rendered";
import type { Storable } from "./response-cache";

const NONCE = Symbol("nonce");

interface Hole {
  at: number;
  /** In the React payload, text is JSON inside a string of a script. */
  isInScript: boolean;
}

/** A page without its data. */
export interface Template extends Storable {
  headers: OutgoingHttpHeaders;
  nonce: string;
  /** Missing when it cannot be filled. */
  parts?: (string | Hole | typeof NONCE)[];
}

// Where one script of the React payload ends and the next goes on.
const SEAM = /"\]\)<\/script>[^]*?self\.__next_f\.push\(\[1,"/g;

/** It passes through URLs, HTML and JSON unchanged. `secret` is letters and digits that no content can know. */
export function markerOf(secret: string, index: number): string {
  return `${secret}${index}x`;
}

/** Whether Next.js may have cut a marker in two, or written it as base64. */
function hidesMarker(page: string, marker: RegExp): boolean {
  const [joined, apart] = ["", " "].map((seam) => page.replace(SEAM, seam).split(marker).length);
  return joined !== apart || page.includes("self.__next_f.push([3,");
}

/** Cuts a page at its markers, and at the `nonce` that it was rendered with. */
export function templateOf(
  { status, headers, body }: Rendered,
  secret: string,
  nonce: string,
): Template {
  const [page, marker] = [String(body), `${secret}\\d+x`];
  const parts = page.split(/(<script\b[^]*?<\/script>)/).flatMap((stretch, place) =>
    stretch.split(new RegExp(`(${nonce}|${marker})`)).map((part, at) => {
      if (at % 2 === 0) return part;
      if (part === nonce) return NONCE;
      return { at: Number(part.slice(secret.length, -1)), isInScript: place % 2 === 1 };
    }),
  );
  const isShared = status === 200 && !headers["set-cookie"];
  const isUsable = isShared && !hidesMarker(page, new RegExp(marker));
  // Only the settings can change it, and those outdate everything.
  return {
    isShared,
    tags: [],
    bytes: 2 * body.length,
    headers,
    nonce,
    parts: isUsable ? parts : undefined,
  };
}

function escapeForScript(text: string): string {
  const quoted = JSON.stringify(JSON.stringify(text).slice(1, -1)).slice(1, -1);
  // Without a "<", no text can end the script.
  return quoted.replace(
    /[<>&\u2028\u2029]/g,
    (sign) => `\\u${sign.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

function fill({ at, isInScript }: Hole, fillings: Filling[]): string {
  const { html, text } = fillings[at] ?? {};
  if (!isInScript && html !== undefined) return html;
  if (text === undefined) throw new Error("A template has a hole that its data cannot fill.");
  return escapeForScript(text);
}

/** The page with this data, under a nonce of its own. */
export function fillTemplate(
  template: Template,
  fillings: Filling[],
  nonce: string,
): Rendered | undefined {
  if (!template.parts) return undefined;
  let page = "";
  for (const part of template.parts)
    page += typeof part === "string" ? part : part === NONCE ? nonce : fill(part, fillings);
  const { link, ...headers } = template.headers;
  if (link) headers.link = String(link).replaceAll(template.nonce, nonce);
  return { status: 200, headers, body: Buffer.from(page) };
}
