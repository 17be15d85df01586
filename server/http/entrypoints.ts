import type { IncomingMessage, ServerResponse } from "node:http";
import { createRequire } from "node:module";
import { join, relative } from "node:path";
import { PROJECT_ROOT } from "../project-root";
import type { Handler } from "./capture";

/** As Next.js documents it for adapters. */
interface Entrypoint {
  handler: (
    request: IncomingMessage,
    response: ServerResponse,
    context: { requestMeta: { relativeProjectDir: string } },
  ) => Promise<void>;
}

const BUSIEST: [path: RegExp, folder: string][] = [
  [/^\/category\/[^/]+$/, "(site)/category/[slug]"],
  [/^\/page\/\d+$/, "(site)/page/[id]"],
  [/^\/search$/, "(site)/search"],
  [/^\/$/, "(site)"],
];
// The router also removes the headers and parameters that Next.js uses within itself.
const PASSED_HEADERS = /^(host|cookie|user-agent|content-security-policy|sec-fetch-.*)$/;
const PLAIN_QUERY = /^([a-z]+=[^&]*(&|$))*$/;

const load = createRequire(import.meta.url);

/** For documents. Calls the busiest pages' builds without the router of Next.js, which is a tenth of their cost. */
export function skippingRouter(next: Handler): Handler {
  const loaded = new Map<string, Entrypoint>();
  const relativeProjectDir = relative(process.cwd(), PROJECT_ROOT);
  return async (request, response) => {
    const [path = "", query = ""] = (request.url ?? "").split(/\?(.*)/s);
    const folder = BUSIEST.find(([pattern]) => pattern.test(path))?.[1];
    if (!folder || !PLAIN_QUERY.test(query)) return next(request, response);

    const entrypoint =
      loaded.get(folder) ??
      ((await load(join(PROJECT_ROOT, ".next/server/app", folder, "page.js"))) as Entrypoint);
    loaded.set(folder, entrypoint);
    request.headers = Object.fromEntries(
      Object.entries(request.headers).filter(([name]) => PASSED_HEADERS.test(name)),
    );
    return entrypoint.handler(request, response, { requestMeta: { relativeProjectDir } });
  };
}
