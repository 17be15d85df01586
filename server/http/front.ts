import type { RequestListener } from "node:http";
import type { Config } from "@/lib/config";
import { log } from "@/lib/log";
import { API_ROOT, GOTO_PATH } from "@/lib/paths";
import { answer } from "./answer";
import { bodyLimitOf, limitBody } from "./body-limit";
import { takeClientAddress } from "./forwarded";
import { createGoto } from "./goto";
import { acceptOrigin } from "./origin";
import { render, type Handler } from "./render";
import { setSecurityHeaders } from "./security-headers";
import { translateTutorialAddress } from "./tutorial-addresses";

function isWellFormed(path: string): boolean {
  try {
    // A path that Next.js would resolve to another could pass a check here under a false name.
    return path.startsWith("/") && !/\0|\\|\/\.\.?(\/|$)/.test(decodeURIComponent(path));
  } catch {
    return false;
  }
}

/** Everything that a request meets before Next.js, in order. Requests wait until `ready` resolves. */
export function createFront(
  config: Config,
  ready: Promise<Handler>,
  dev: boolean,
): RequestListener {
  const headerOptions = { https: config.baseUrl.startsWith("https:"), dev };
  const goto = createGoto(config.rateLimits);

  const handle: Handler = async (request, response) => {
    setSecurityHeaders(request, response, headerOptions);
    const [path = "", query = ""] = (request.url ?? "").split(/\?(.*)/s);
    if (!isWellFormed(path)) return answer(response, 400, "This address is malformed.");
    const address = takeClientAddress(request, config.trustedProxies);
    // The API takes tokens and never cookies, so another site has nothing to borrow.
    if (!path.startsWith(`${API_ROOT}/`) && !acceptOrigin(request, config.baseUrl)) {
      return answer(
        response,
        403,
        "Requests from other sites are refused. If this is the site itself, set BASE_URL to its address.",
      );
    }
    if (!limitBody(request, response, bodyLimitOf(request, path))) return;

    const location = translateTutorialAddress(path, query);
    if (location) return void response.writeHead(308, { location }).end();

    const next = await ready;
    if (path === GOTO_PATH) return goto(request, response, query, address);
    return render(next, request, response, address);
  };

  return (request, response) => {
    handle(request, response).catch((error: unknown) => {
      log.error(error);
      answer(response, 503, "Rango cannot answer just now. Try again in a moment.");
    });
  };
}
