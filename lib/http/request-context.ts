import type { Refusal } from "@/lib/errors";
import { processState } from "@/lib/process-state";

/** What the HTTP front and the rendering of one request tell each other. */
export interface RequestContext {
  /** The path and query that were asked for. */
  readonly url: string;
  readonly clientAddress: string;
  /** Set by a page that renders a refusal: Next.js can only do that for browsers with JavaScript. */
  status?: number;
  /** Set by a category's page, for the front to count. */
  viewedCategoryId?: number;
  /** A Set-Cookie header from a page, which cannot set one itself. */
  cookie?: string;
  /** What happened inside next-auth, for the code that called it. */
  signInRefusal?: Refusal;
  isNewMember?: boolean;
}

export function withRequest<Result>(context: RequestContext, work: () => Result): Result {
  return processState.requests.run(context, work);
}

export function currentRequest(): RequestContext {
  // Next.js also renders while it builds, with no request behind it.
  return processState.requests.getStore() ?? { url: "/", clientAddress: "" };
}

export function setResponseStatus(status: number): void {
  currentRequest().status = status;
}

export function markCategoryViewed(id: number): void {
  currentRequest().viewedCategoryId = id;
}

export function setResponseCookie(header: string): void {
  currentRequest().cookie = header;
}
