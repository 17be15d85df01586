import { createHash } from "node:crypto";
import { XML_DECLARATION, type Markup } from "@/lib/text/xml";

function isFresh(headers: Headers, etag: string, modified?: Date): boolean {
  const tags = headers.get("if-none-match");
  if (tags)
    return tags.split(",").some((tag) => [etag, "*"].includes(tag.trim().replace(/^W\//, "")));
  return (
    !!modified &&
    Date.parse(headers.get("if-modified-since") ?? "") >= Date.parse(modified.toUTCString())
  );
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
  if (isFresh(request.headers, etag, modified)) return new Response(null, { status: 304, headers });
  headers.set("content-type", `${type}; charset=utf-8`);
  return new Response(XML_DECLARATION + document.text, { headers });
}
