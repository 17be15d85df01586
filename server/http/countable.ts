import type { IncomingMessage } from "node:http";
import { isbot } from "isbot";

const PURPOSE_HEADERS = ["sec-purpose", "purpose", "x-purpose", "x-moz"];

/** Whether a person asked for this, rather than a bot, a link checker or a browser looking ahead. */
export function isCountable({ method, headers }: IncomingMessage): boolean {
  const isPrefetch =
    "next-router-prefetch" in headers ||
    PURPOSE_HEADERS.some((name) => /prefetch|prerender|preview/i.test(String(headers[name] ?? "")));
  const agent = headers["user-agent"];
  return method === "GET" && !isPrefetch && !!agent && !isbot(agent);
}
