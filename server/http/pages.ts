import type { IncomingHttpHeaders, IncomingMessage, ServerResponse } from "node:http";
import { forgetRemembered } from "@/lib/http/remember";
import type { Fill, RequestContext } from "@/lib/http/request-context";
import { templateKeyOf } from "../cache/cacheable";
import type { ChangeFeed } from "../cache/change-feed";
import type { ResponseCache } from "../cache/response-cache";
import { sendStored, storedResponseOf, type StoredResponse } from "../cache/stored-response";
import { fillTemplate, templateOf, type Template } from "../cache/template";
import type { Handler } from "./capture";
import { countView } from "./countable";
import { Gate } from "./gate";
import { renderWhole } from "./render";
import { sendRendered, type Rendered } from "./rendered";
import { nonceOf, securityHeaders, type HeaderOptions } from "./security-headers";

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

/** Nothing of a request but its address reaches a shared page, so nothing personal can get into what is kept. */
function anonymous(security: Record<string, string>): IncomingHttpHeaders {
  return {
    host: "localhost",
    "user-agent": "Rango",
    "content-security-policy": security["content-security-policy"],
  };
}

/** Answers GET and HEAD for pages, from the cache where it can. */
export class Pages {
  readonly gate: Gate = new Gate(RENDERING, WAITING, { afterMs: SLOW_MS, room: SLOW_ONES });

  constructor(
    private readonly next: Handler,
    private readonly caching: Caching,
    private readonly options: HeaderOptions,
  ) {}

  private async renderShared(url: string, id: string): Promise<StoredResponse> {
    const [context, security] = [{ id, url, clientAddress: "" }, securityHeaders(this.options)];
    return storedResponseOf(
      await this.gate.pass(() => renderWhole(this.next, context, anonymous(security))),
      context,
      security,
    );
  }

  private async renderTemplate(url: string, id: string): Promise<Template> {
    const [holes, headers] = [new Map<string, Fill>(), anonymous(securityHeaders(this.options))];
    const rendered = await renderWhole(this.next, { id, url, clientAddress: "", holes }, headers);
    return templateOf(rendered, holes, nonceOf(headers));
  }

  private async fromTemplate(
    request: IncomingMessage,
    context: RequestContext,
  ): Promise<Rendered | undefined> {
    const [{ templates, feed }, key] = [this.caching, templateKeyOf(request)];
    if (!key || !(await feed.isCurrent())) return undefined;
    const template =
      templates.get(key) ?? (await templates.fill(key, () => this.renderTemplate(key, context.id)));
    return fillTemplate(template, context, nonceOf(request.headers));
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
      async () =>
        !response.closed &&
        ((await this.fromTemplate(request, context)) ??
          renderWhole(this.next, context, request.headers)),
    );
    if (!rendered) return;
    if (rendered.status === 200) countView(request, context.viewedCategoryId);
    await sendRendered(request, response, rendered);
  }
}
