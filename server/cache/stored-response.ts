import { randomBytes } from "node:crypto";
import type { IncomingMessage, OutgoingHttpHeaders, ServerResponse } from "node:http";
import { gunzipSync, gzipSync } from "node:zlib";
import { isFresh } from "@/lib/http/conditional";
import type { RequestContext } from "@/lib/http/request-context";
import { acceptsGzip, isDocument, type Rendered } from "../http/rendered";
import type { Storable } from "./response-cache";

export interface StoredResponse extends Storable {
  status: number;
  headers: OutgoingHttpHeaders;
  /** The same with those of the compressed body, as a flat list, which Node writes fastest. */
  gzipHeaders: string[];
  gzipped: Buffer;
  viewedCategoryId?: number;
}

// The headers twice, and the objects around them.
const OVERHEAD_BYTES = 2500;

/** `headers` are the security headers that it was rendered under: its scripts carry their nonce. */
export function storedResponseOf(
  rendered: Rendered,
  context: RequestContext,
  security: OutgoingHttpHeaders,
): StoredResponse {
  const { status, body } = rendered;
  const { "content-length": _length, ...own } = rendered.headers;
  const isShared = status === 200 && !own["set-cookie"];
  const headers: OutgoingHttpHeaders = {
    ...security,
    ...(isShared && { etag: `W/"${randomBytes(12).toString("base64url")}"` }),
    ...own,
    ...(isShared && isDocument(own) && { "cache-control": "no-cache" }),
    vary: [own.vary ?? [], "Accept-Encoding", isDocument(own) ? "Cookie" : []].flat().join(", "),
  };
  // Copied, since zlib's own buffer can be many times the size of what it holds.
  const gzipped = Buffer.from(new Uint8Array(gzipSync(body)).buffer);
  const list = { ...headers, "content-encoding": "gzip", "content-length": gzipped.length };
  return {
    status,
    headers,
    gzipHeaders: Object.entries(list).flatMap(([name, value]) =>
      [value].flat().flatMap((one) => [name, String(one)]),
    ),
    gzipped,
    isShared,
    bytes: gzipped.length + OVERHEAD_BYTES,
    tags: context.cacheTags,
    viewedCategoryId: context.viewedCategoryId,
  };
}

function clientHas(
  { headers: asked }: IncomingMessage,
  { headers, isShared }: StoredResponse,
): boolean {
  const [tags, since] = [asked["if-none-match"], asked["if-modified-since"]];
  if (!isShared || (!tags && !since)) return false;
  const modified = headers["last-modified"];
  return isFresh(
    { tags, since },
    String(headers.etag),
    modified ? new Date(String(modified)) : undefined,
  );
}

export function sendStored(
  request: IncomingMessage,
  response: ServerResponse,
  stored: StoredResponse,
  extra: string[],
): void {
  if (!clientHas(request, stored) && acceptsGzip(request))
    return void response
      .writeHead(stored.status, stored.gzipHeaders.concat(extra))
      .end(stored.gzipped);
  for (let at = 0; at < extra.length; at += 2)
    response.setHeader(extra[at] ?? "", extra[at + 1] ?? "");
  if (clientHas(request, stored)) return void response.writeHead(304, stored.headers).end();
  const body = gunzipSync(stored.gzipped);
  response.writeHead(stored.status, { ...stored.headers, "content-length": body.length }).end(body);
}
