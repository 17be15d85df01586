import type { OutgoingHttpHeaders } from "node:http";
import { Refusal } from "@/lib/errors";
import { withRequest, type Fill, type RequestContext } from "@/lib/http/request-context";
import type { Rendered } from "../http/rendered";
import type { Storable } from "./response-cache";

const NONCE = Symbol("nonce");

/** A visitor's page without the parts that its query decides. */
export interface Template extends Storable {
  headers: OutgoingHttpHeaders;
  nonce: string;
  parts: (string | Fill | typeof NONCE)[];
}

/** Cuts a page at its holes, and at the `nonce` that it was rendered with. */
export function templateOf(
  { status, headers, body }: Rendered,
  holes: Map<string, Fill>,
  nonce: string,
): Template {
  const isShared = status === 200 && !headers["set-cookie"];
  const parts = String(body)
    .split(new RegExp(`(${[nonce, ...holes.keys()].join("|")})`))
    .map((part) => (part === nonce ? NONCE : (holes.get(part) ?? part)));
  // A second one is in the React payload, where HTML would not be safe.
  if ([...holes.values()].some((fill) => parts.indexOf(fill) !== parts.lastIndexOf(fill)))
    throw new Error("A template's hole lies outside inert markup.");
  return { isShared, bytes: 2 * body.length, headers, nonce, parts };
}

/** The page for this request, under its own nonce. Nothing, if only a full rendering can answer, as for a refusal. */
export async function fillTemplate(
  template: Template,
  context: RequestContext,
  nonce: string,
): Promise<Rendered | undefined> {
  if (!template.isShared) return undefined;
  let text = "";
  try {
    for (const part of template.parts)
      text +=
        typeof part === "function"
          ? await withRequest(context, part)
          : part === NONCE
            ? nonce
            : part;
  } catch (error) {
    if (error instanceof Refusal) return undefined;
    throw error;
  }
  const { link, ...headers } = template.headers;
  if (link) headers.link = String(link).replaceAll(template.nonce, nonce);
  return { status: 200, headers, body: Buffer.from(text) };
}
