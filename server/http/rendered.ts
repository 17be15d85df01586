import type { IncomingMessage, OutgoingHttpHeaders, ServerResponse } from "node:http";
import { promisify } from "node:util";
import { gzip } from "node:zlib";

/** A whole answer, not yet compressed. */
export interface Rendered {
  status: number;
  headers: OutgoingHttpHeaders;
  body: Buffer;
}

const WORTH_COMPRESSING = 1024;
const compress = promisify(gzip);

export function isDocument(headers: OutgoingHttpHeaders): boolean {
  return String(headers["content-type"]).startsWith("text/html");
}

export function acceptsGzip({ headers }: IncomingMessage): boolean {
  return /\bgzip\b(?!\s*;\s*q=0(\.0*)?\s*(,|$))/i.test(headers["accept-encoding"] ?? "");
}

export async function sendRendered(
  request: IncomingMessage,
  response: ServerResponse,
  { status, headers, body }: Rendered,
): Promise<void> {
  const compresses = body.length >= WORTH_COMPRESSING && acceptsGzip(request);
  // In one piece and off the main thread. It is sent once, so a quick level serves best.
  const sent = compresses ? await compress(body, { level: 4, chunkSize: 32 * 1024 }) : body;
  response.writeHead(status, {
    ...headers,
    ...(compresses && { "content-encoding": "gzip" }),
    ...(status !== 304 && { "content-length": sent.length }),
    vary: [headers.vary ?? [], "Accept-Encoding"].flat().join(", "),
  });
  response.end(sent);
}
