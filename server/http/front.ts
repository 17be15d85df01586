import { randomBytes } from "node:crypto";
import type { IncomingMessage, RequestListener, ServerResponse } from "node:http";
import type { Config } from "@/lib/config";
import { wasDatabaseJustLost } from "@/lib/db/health";
import { log } from "@/lib/log";
import { API_ROOT, GOTO_PATH } from "@/lib/paths";
import { cacheKeyOf, isFromRouter } from "../cache/cacheable";
import { answer } from "./answer";
import { bodyLimitOf, limitBody } from "./body-limit";
import type { Handler } from "./capture";
import { answerFault } from "./fault-page";
import { takeClientAddress } from "./forwarded";
import { Gate, Overloaded } from "./gate";
import { createGoto } from "./goto";
import { acceptOrigin } from "./origin";
import { Pages, type Caching } from "./pages";
import { renderStreaming } from "./render";
import { logWhenAnswered } from "./request-log";
import { acceptShape, hasBody, isFile, isRead } from "./request-shape";
import { setSecurityHeaders } from "./security-headers";
import { translateTutorialAddress } from "./tutorial-addresses";

// Downloads can be of any size, and the rest gains nothing from being held whole.
const STREAMED = /^\/(_next|api|pictures)\/|\/export(\.csv)?$/;
const CLICKS_AT_ONCE = 4096;
const STREAMS_AT_ONCE = 512;

export interface Front {
  listener: RequestListener;
  /** Whether a page is being rendered, also for a client that has left. */
  isBusy: () => boolean;
}

/** Everything that a request meets before Next.js, in order. */
export function createFront(config: Config, next: Handler, caching: Caching, dev: boolean): Front {
  const headerOptions = { https: config.baseUrl.startsWith("https:"), dev };
  const goto = createGoto(config.rateLimits);
  const pages = new Pages(next, caching, headerOptions);
  const [clicks, streams] = [new Gate(CLICKS_AT_ONCE), new Gate(STREAMS_AT_ONCE)];

  async function handle(
    request: IncomingMessage,
    response: ServerResponse,
    id: string,
  ): Promise<void> {
    const url = request.url ?? "";
    const [path = "", query = ""] = url.split(/\?(.*)/s);
    const key = !dev && cacheKeyOf(request, path, query);
    if (key && (await pages.fromCache(request, response, key, id))) return;

    response.setHeader("x-request-id", id);
    setSecurityHeaders(request, response, headerOptions);
    if (!acceptShape(request, response, path)) return;
    const clientAddress = takeClientAddress(request, config.trustedProxies);
    // The API takes tokens and never cookies, so another site has nothing to borrow.
    if (!path.startsWith(`${API_ROOT}/`) && !acceptOrigin(request, config.baseUrl)) {
      return answer(
        response,
        403,
        "Requests from other sites are refused. If this is the site itself, set BASE_URL to its address.",
      );
    }
    if (hasBody(request) && !limitBody(request, response, bodyLimitOf(request, path))) return;

    const location = translateTutorialAddress(path, query);
    if (location) return void response.writeHead(308, { location }).end();
    if (caching.feed.isDatabaseDown && !isFile(path))
      return answerFault(request, response, 503, id);
    if (path === GOTO_PATH) return clicks.pass(() => goto(request, response, query, clientAddress));

    const context = { id, url, clientAddress, isFromRouter: isFromRouter(request) };
    if (isRead(request) && !dev && !context.isFromRouter && !isFile(path) && !STREAMED.test(path))
      return pages.render(request, response, context);
    if (response.closed) return;
    return streams.pass(() => renderStreaming(next, context, request, response));
  }

  // Unique among processes, and cheaper than a UUID.
  const prefix = randomBytes(4).toString("hex");
  let count = 0;
  const listener: RequestListener = (request, response) => {
    const id = `${prefix}-${(count++).toString(36)}`;
    if (log.isLevelEnabled("debug")) logWhenAnswered(request, response, id);
    handle(request, response, id).catch((error: unknown) => {
      const isShed = error instanceof Overloaded;
      if (!isShed) log.error({ err: error, requestId: id });
      answerFault(request, response, isShed || wasDatabaseJustLost() ? 503 : 500, id);
    });
  };
  return { listener, isBusy: () => pages.gate.isBusy() };
}
