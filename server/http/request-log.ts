import type { IncomingMessage, ServerResponse } from "node:http";
import { log } from "@/lib/log";

/** Without the query, which can hold a token or what someone searched for, and without the client's address. */
export function logWhenAnswered(
  { method, url = "" }: IncomingMessage,
  response: ServerResponse,
  requestId: string,
): void {
  const start = performance.now();
  response.once("close", () => {
    const ms = Math.round(performance.now() - start);
    log.debug(
      { requestId, method, path: url.split("?")[0], status: response.statusCode, ms },
      "request",
    );
  });
}
