import { randomBytes } from "node:crypto";
import type { IncomingHttpHeaders } from "node:http";
import { NOTICE_COOKIE } from "@/lib/http/notice-cookie";
import type { LoadPageData, PageData } from "@/lib/http/page-data";
import { withRequest, type RequestContext } from "@/lib/http/request-context";
import type { ChangeFeed } from "../cache/change-feed";
import type { ResponseCache } from "../cache/response-cache";
import { fillTemplate, markerOf, templateOf, type Template } from "../cache/template";
import type { Handler } from "./capture";
import { anonymousHeaders, renderWhole } from "./render";
import type { Rendered } from "./rendered";
import { nonceOf, securityHeaders, type HeaderOptions } from "./security-headers";

/** The start of a templated page's path, and the rest if that is its parameter. */
function routeOf(url: string): { route: string; parameter?: string } | undefined {
  const [path = "", query] = url.split(/\?(.*)/s);
  if (path === "/search") return { route: path };
  const [, route, slug = ""] = /^(\/category\/)([^/]+)$/.exec(path) ?? [];
  // A category's page runs a search by itself, beside its data.
  if (!route || new URLSearchParams(query).has("q")) return undefined;
  return { route, parameter: encodeURIComponent(decodeURIComponent(slug)) };
}

/** Renders whole pages: the busiest by filling their data into a template, which takes a third of the time. */
export class Templates {
  /** Each page hands over its own in its first rendering. */
  private readonly loaders = new Map<string, LoadPageData>();
  private readonly secret = `t${randomBytes(12).toString("hex")}`;

  constructor(
    private readonly next: Handler,
    private readonly kept: ResponseCache<Template>,
    private readonly feed: ChangeFeed,
    private readonly options: HeaderOptions,
  ) {}

  private async templateFor(url: string, shape: string, id: string): Promise<Template> {
    const key = `${url} ${shape}`;
    return (
      this.kept.get(key) ??
      this.kept.fill(key, async () => {
        const headers = anonymousHeaders(securityHeaders(this.options));
        const blank = { shape, markerOf: (index: number) => markerOf(this.secret, index) };
        const rendered = await renderWhole(
          this.next,
          { id, url, clientAddress: "", blank },
          headers,
        );
        return templateOf(rendered, this.secret, nonceOf(headers));
      })
    );
  }

  private async load(
    route: string,
    context: RequestContext,
    cookie = "",
  ): Promise<PageData | undefined> {
    const load = this.loaders.get(route);
    if (!load || cookie.includes(`${NOTICE_COOKIE}=`) || !(await this.feed.isCurrent()))
      return undefined;
    try {
      return await withRequest(
        Object.assign(context, { mayRemember: true, outsideNext: { cookie } }),
        load,
      );
    } finally {
      context.outsideNext = undefined;
    }
  }

  async render(context: RequestContext, headers: IncomingHttpHeaders): Promise<Rendered> {
    const { route, parameter } = routeOf(context.url) ?? {};
    const data = route && (await this.load(route, context, headers.cookie));
    if (data) {
      const { shape, fillings } = data;
      const rest = parameter
        ? markerOf(this.secret, fillings.push({ html: parameter, text: parameter }) - 1)
        : "";
      const template = await this.templateFor(route + rest, shape, context.id);
      if (template.isShared)
        return {
          ...fillTemplate(template, fillings, nonceOf(headers)),
          status: context.status ?? 200,
        };
    }
    const rendered = await renderWhole(this.next, context, headers);
    if (route && context.loadPageData) this.loaders.set(route, context.loadPageData);
    return rendered;
  }
}
