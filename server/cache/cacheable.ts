import type { IncomingMessage } from "node:http";
import { hasSessionCookie } from "@/lib/auth/session-cookie";
import { NOTICE_COOKIE } from "@/lib/http/notice-cookie";
import { parseSort } from "@/lib/pages/queries";
import { hasBody, isRead, isWellFormed } from "../http/request-shape";

/** Addresses that are the same for every visitor, with the parameters that they read. */
const ROUTES: [path: RegExp, parameters: string[]][] = [
  [/^\/category\/[^/]+$/, ["sort", "tag", "cursor", "subcategories"]],
  [/^\/$/, []],
  [/^\/api\/categories\/suggest$/, ["q"]],
  [/^\/(categories|resources|tags(\/[^/]+){1,2})$/, ["cursor"]],
  [/^\/(tags|page\/[1-9]\d*|articles\/[^/]+)$/, []],
  [/^(\/category\/[^/]+|\/tags\/[^/]+\/[^/]+)?\/feed\.xml$/, []],
  [/^\/(sitemap\.xml|sitemaps\/[^/]+|robots\.txt|opensearch\.xml)$/, []],
];

/** Whether it asks for a React payload and not a document. */
export function isFromRouter({ headers }: IncomingMessage): boolean {
  return (
    "rsc" in headers || "next-router-state-tree" in headers || "next-router-prefetch" in headers
  );
}

function isPersonal({ headers: { cookie, authorization } }: IncomingMessage): boolean {
  return (
    !!authorization ||
    (!!cookie && (hasSessionCookie(cookie) || cookie.includes(`${NOTICE_COOKIE}=`)))
  );
}

/** The address under which the answer is rendered and kept, or undefined if it is not to be. Parameters that mean nothing are not part of it. */
export function cacheKeyOf(
  request: IncomingMessage,
  path: string,
  query: string,
): string | undefined {
  if (
    !isRead(request) ||
    hasBody(request) ||
    !isWellFormed(path) ||
    isPersonal(request) ||
    isFromRouter(request)
  )
    return undefined;
  // A letter can be spelled with a percent sign, which would give one page any number of keys.
  if (path.includes("%") && encodeURI(decodeURIComponent(path)) !== path) return undefined;
  const names = ROUTES.find(([pattern]) => pattern.test(path))?.[1];
  if (!names || !query) return names && path;

  const [given, kept] = [new URLSearchParams(query), new URLSearchParams()];
  // A search.
  if (given.has("q") && !names.includes("q")) return undefined;
  for (const name of names) {
    const value = given.get(name);
    if (value && (name !== "sort" || parseSort(value) !== parseSort(undefined)))
      kept.set(name, value);
  }
  return kept.size > 0 ? `${path}?${kept}` : path;
}
