import type { IncomingMessage, ServerResponse } from "node:http";
import { forgetRemembered } from "@/lib/http/remember";
import type { RequestContext } from "@/lib/http/request-context";
import type { ChangeFeed } from "../cache/change-feed";
import type { ResponseCache } from "../cache/response-cache";
import { sendStored, storedResponseOf, type StoredResponse } from "../cache/stored-response";
import type { Template } from "../cache/template";
import type { Handler } from "./capture";
import { countView } from "./countable";
import { Gate } from "./gate";
import { anonymousHeaders } from "./render";
import { sendRendered } from "./rendered";
import { Renderer } from "./renderer";
import { securityHeaders, type HeaderOptions } from "./security-headers";

export interface Caching {
  cache: ResponseCache<StoredResponse>;
  templates: ResponseCache<Template>;
  feed: ChangeFeed;
}

// One thread renders them all, so more at once would only hold more memory. One that waits long for something makes room.
const RENDERING = 4;
const SLOW_MS = 100;
const SLOW_ONES = 60;
const WAITING = 200;

/** Answers GET and HEAD for pages, from the cache where it can. */
export class Pages {
  readonly gate: Gate = new Gate(RENDERING, WAITING, { afterMs: SLOW_MS, room: SLOW_ONES });
  private readonly renderer: Renderer;

  constructor(
    next: Handler,
    private readonly caching: Caching,
    private readonly options: HeaderOptions,
  ) {
    this.renderer = new Renderer(next, caching.templates, options);
  }

  private async renderShared(url: string, id: string): Promise<StoredResponse> {
    const [context, security] = [{ id, url, clientAddress: "" }, securityHeaders(this.options)];
    return storedResponseOf(
      await this.gate.pass(() => this.renderer.render(context, anonymousHeaders(security))),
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
    // What pages share among themselves must be as fresh as the cache.
    if (!this.gate.isBusy() && !(await this.caching.feed.isCurrent())) forgetRemembered();
    // Whoever has left by their turn costs nothing.
    const rendered = await this.gate.pass(
      async () => !response.closed && this.renderer.render(context, request.headers),
    );
    if (!rendered) return;
    if (rendered.status === 200) countView(request, context.viewedCategoryId);
    await sendRendered(request, response, rendered);
  }
}
