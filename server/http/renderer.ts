import { randomBytes } from "node:crypto";
import type { IncomingHttpHeaders } from "node:http";
import { wasDatabaseJustLost } from "@/lib/db/health";
import { NOTICE_COOKIE } from "@/lib/http/notice-cookie";
import type { LoadPageData } from "@/lib/http/page-data";
import { withRequest, type RequestContext } from "@/lib/http/request-context";
import { log } from "@/lib/log";
import type { ResponseCache } from "../cache/response-cache";
import { fillTemplate, markerOf, templateOf, type Template } from "../cache/template";
import type { Handler } from "./capture";
import { faultPage } from "./fault-page";
import { anonymousHeaders, renderWhole } from "./render";
import type { Rendered } from "./rendered";
import { nonceOf, securityHeaders, type HeaderOptions } from "./security-headers";

interface Route {
  route: string;
  parameter?: string;
}

/** Lists the pages that use `templated`. Returns the start of the path, and the rest if that is a parameter. */
function routeOf(url: string): Route | undefined {
  const [path = "", query] = url.split(/\?(.*)/s);
  if (path === "/search") return { route: path };
  const [, route, slug = ""] = /^(\/category\/)([^/]+)$/.exec(path) ?? [];
  // A category's page runs a search by itself, beside its data.
  if (!route || new URLSearchParams(query).has("q")) return undefined;
  return { route, parameter: encodeURIComponent(decodeURIComponent(slug)) };
}

/** Renders whole pages: the busiest by filling their data into a template, which takes a third of the time. */
export class Renderer {
  /** Each page hands over its own in its first rendering. */
  private readonly loaders = new Map<string, LoadPageData>();
  private readonly secret = `t${randomBytes(12).toString("hex")}`;

  constructor(
    private readonly next: Handler,
    private readonly templates: ResponseCache<Template>,
    private readonly options: HeaderOptions,
  ) {}

  private async templateFor(url: string, shape: string, id: string): Promise<Template> {
    const key = `${url} ${shape}`;
    return (
      this.templates.get(key) ??
      this.templates.fill(key, async () => {
        const headers = anonymousHeaders(securityHeaders(this.options));
        const blank = { shape, markerOf: (index: number) => markerOf(this.secret, index) };
        const rendered = await renderWhole(
          this.next,
          { id, url, clientAddress: "", blank },
          headers,
        );
        const template = templateOf(rendered, this.secret, nonceOf(headers));
        if (template.isShared && !template.parts)
          log.warn(`A template of ${url} cannot be filled, so its pages are slower.`);
        return template;
      })
    );
  }

  private async fromTemplate(
    { route, parameter }: Route,
    context: RequestContext,
    headers: IncomingHttpHeaders,
  ): Promise<Rendered | undefined> {
    const [load, { cookie = "" }] = [this.loaders.get(route), headers];
    if (!load || cookie.includes(`${NOTICE_COOKIE}=`)) return undefined;
    const loading = { ...context, mayRemember: true, outsideNext: { cookie } };
    const { shape, fillings = [] } = (await withRequest(loading, load)) ?? {};
    if (!shape) return undefined;

    const rest = parameter
      ? markerOf(this.secret, fillings.push({ html: parameter, text: parameter }) - 1)
      : "";
    const filled = fillTemplate(
      await this.templateFor(route + rest, shape, context.id),
      fillings,
      nonceOf(headers),
    );
    if (!filled) return undefined;
    Object.assign(context, {
      viewedCategoryId: loading.viewedCategoryId,
      cacheTags: loading.cacheTags,
    });
    return { ...filled, status: loading.status ?? 200 };
  }

  async render(context: RequestContext, headers: IncomingHttpHeaders): Promise<Rendered> {
    const templated = routeOf(context.url);
    try {
      const filled = templated && (await this.fromTemplate(templated, context, headers));
      if (filled) return filled;
    } catch (error) {
      log.error({ err: error, requestId: context.id });
      return faultPage(wasDatabaseJustLost() ? 503 : 500, context.id);
    }
    const rendered = await renderWhole(this.next, context, headers);
    if (templated && context.loadPageData) this.loaders.set(templated.route, context.loadPageData);
    return rendered;
  }
}
