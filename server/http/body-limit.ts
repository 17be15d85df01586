import type { IncomingMessage, ServerResponse } from "node:http";
import { hasSessionCookie } from "@/lib/auth/session-cookie";
import { LIMITS } from "@/lib/limits";
import { paths } from "@/lib/paths";
import { answer } from "./answer";

const MEGABYTE = 1024 * 1024;

const PICTURE_FORMS = /^\/(profile|welcome|users\/[^/]+\/edit)$/;

export function bodyLimitOf({ headers }: IncomingMessage, path: string): number {
  if (!hasSessionCookie(headers.cookie)) return LIMITS.requestBody;
  if (path === paths.transfer()) return LIMITS.importUpload + LIMITS.requestBody;
  return PICTURE_FORMS.test(path) ? LIMITS.uploadBody : LIMITS.requestBody;
}

/** Refuses a body of more than `limit` bytes. Returns false if it could tell at once. */
export function limitBody(
  request: IncomingMessage,
  response: ServerResponse,
  limit: number,
): boolean {
  const refuse = () => answer(response, 413, `A request can be at most ${limit / MEGABYTE} MB.`);
  if (Number(request.headers["content-length"]) > limit) {
    refuse();
    return false;
  }
  if (!request.headers["transfer-encoding"]) return true;

  // Counted as the parser hands it over: a "data" listener would drain it before Next.js reads.
  let received = 0;
  const push = request.push.bind(request);
  request.push = (chunk: Buffer | null) => {
    if (received > limit) return true;
    received += chunk?.length ?? 0;
    if (received <= limit) return push(chunk);
    if (!response.headersSent) response.setHeader("connection", "close");
    refuse();
    return true;
  };
  return true;
}
