import type { IncomingMessage, ServerResponse } from "node:http";
import type { RequestContext } from "@/lib/http/request-context";
import type { ChangeFeed } from "../cache/change-feed";
import type { ResponseCache } from "../cache/response-cache";
import { sendStored, storedResponseOf, type StoredResponse } from "../cache/stored-response";
import type { Handler } from "./capture";
import { countView } from "./countable";
import { createGate } from "./gate";
import { renderWhole } from "./render";
import { sendRendered } from "./rendered";
import { securityHeaders, type HeaderOptions } from "./security-headers";

export interface Caching {
  cache: ResponseCache<StoredResponse>;
  feed: ChangeFeed;
}

// More at once would only hold more memory: one thread renders them all.
const RENDERING = 24;
const WAITING = 200;

/** Answers GET and HEAD for pages, from the cache where it can. */
export class Pages {
  private readonly gate = createGate(RENDERING, WAITING);

  constructor(
    private readonly next: Handler,
    private readonly caching: Caching,
    private readonly options: HeaderOptions,
  ) {}

  /** Nothing of the request but its address reaches the page, so nothing personal can get into what is kept. */
  private async renderShared(url: string, id: string): Promise<StoredResponse> {
    const [context, security] = [{ id, url, clientAddress: "" }, securityHeaders(this.options)];
    const headers = {
      host: "localhost",
      "user-agent": "Rango",
      "content-security-policy": security["content-security-policy"],
    };
    return storedResponseOf(
      await this.gate(() => renderWhole(this.next, context, headers)),
      context,
      security,
    );
  }

  /** False when the request has to be rendered for itself after all. */
  async fromCache(
    request: IncomingMessage,
    response: ServerResponse,
    key: string,
    id: string,
  ): Promise<boolean> {
    const { cache, feed } = this.caching;
    if (!(await feed.isCurrent())) return false;
    const kept = cache.get(key);
    const stored = kept ?? (await cache.fill(key, () => this.renderShared(key, id)));
    // A redirect passes on the parameters that the key leaves out.
    if (stored.headers["set-cookie"] || (stored.headers.location && key !== request.url))
      return false;
    sendStored(request, response, stored, ["x-request-id", id, "x-cache", kept ? "hit" : "miss"]);
    if (stored.isShared) countView(request, stored.viewedCategoryId);
    return true;
  }

  async render(
    request: IncomingMessage,
    response: ServerResponse,
    context: RequestContext,
  ): Promise<void> {
    // Whoever has left by their turn costs nothing.
    const rendered = await this.gate(
      async () => !response.closed && renderWhole(this.next, context, request.headers),
    );
    if (!rendered) return;
    if (rendered.status === 200) countView(request, context.viewedCategoryId);
    await sendRendered(request, response, rendered);
  }
}
