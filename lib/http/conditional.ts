import { createHash } from "node:crypto";
import { XML_DECLARATION, type Markup } from "@/lib/text/xml";

/** Whether the client's If-None-Match, or else its If-Modified-Since, says that it has this version. */
export function isFresh(
  { tags, since }: { tags?: string | null; since?: string | null },
  etag: string,
  modified?: Date,
): boolean {
  const bare = (tag: string) => tag.trim().replace(/^W\//, "");
  if (tags) return tags.split(",").some((tag) => [bare(etag), "*"].includes(bare(tag)));
  return !!modified && Date.parse(since ?? "") >= Date.parse(modified.toUTCString());
}

/** An XML document, or 304 for a client that already has it. */
export function xmlResponse(
  request: Request,
  document: Markup,
  type = "application/xml",
  modified?: Date,
): Response {
  const etag = `"${createHash("sha256").update(document.text).digest("base64url").slice(0, 27)}"`;
  const headers = new Headers({ etag, "cache-control": "public, no-cache" });
  // A change later in the same second would get the same date.
  if (modified && Date.now() - modified.getTime() >= 1000)
    headers.set("last-modified", modified.toUTCString());
  const asked = {
    tags: request.headers.get("if-none-match"),
    since: request.headers.get("if-modified-since"),
  };
  if (isFresh(asked, etag, modified)) return new Response(null, { status: 304, headers });
  headers.set("content-type", `${type}; charset=utf-8`);
  return new Response(XML_DECLARATION + document.text, { headers });
}
