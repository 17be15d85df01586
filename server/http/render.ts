import type { IncomingMessage, ServerResponse } from "node:http";
import { categoryViews } from "@/lib/counts/views";
import { CLEAR_NOTICE, NOTICE_COOKIE } from "@/lib/http/notice-cookie";
import { withRequest, type RequestContext } from "@/lib/http/request-context";
import { log } from "@/lib/log";
import { isCountable } from "./countable";

export type Handler = (request: IncomingMessage, response: ServerResponse) => Promise<void>;

/** Calls `adjust` just before the head goes out, and sends the status that it returns. */
function beforeHead(response: ServerResponse, adjust: (status: number) => number): void {
  const writeHead = response.writeHead.bind(response) as (...args: unknown[]) => ServerResponse;
  response.writeHead = (status: number, ...rest: unknown[]) => writeHead(adjust(status), ...rest);
}

/** Hands a request to Next.js, and acts on what its page left in the request's context. */
export function render(
  next: Handler,
  request: IncomingMessage,
  response: ServerResponse,
  clientAddress: string,
): Promise<void> {
  const context: RequestContext = { url: request.url ?? "/", clientAddress };
  const isAction = "next-action" in request.headers;

  beforeHead(response, (given) => {
    // The browser's script expects an action's own status, whatever became of the page around it.
    const status = given === 200 && !isAction ? (context.status ?? given) : given;
    const isDocument = String(response.getHeader("content-type")).startsWith("text/html");
    if (isDocument && request.headers.cookie?.includes(`${NOTICE_COOKIE}=`)) {
      response.appendHeader("set-cookie", CLEAR_NOTICE);
    }
    if (context.cookie) response.appendHeader("set-cookie", context.cookie);
    if (status === 200 && context.viewedCategoryId && isCountable(request)) {
      categoryViews.add(context.viewedCategoryId).catch((error: unknown) => log.error(error));
    }
    return status;
  });
  return withRequest(context, () => next(request, response));
}
