import { STATUS_CODES } from "node:http";
import { Refusal } from "@/lib/errors";

const UNCACHED = { "cache-control": "no-store" };

/** RFC 9457 problem details. */
export function problemOf({ status, message, fields }: Refusal): object {
  const errors = Object.entries(fields).flatMap(([field, detail]) =>
    field ? [{ field, detail }] : [],
  );
  const detail = errors.map((error) => `${error.field}: ${error.detail}`).join(" ") || message;
  return {
    type: "about:blank",
    title: STATUS_CODES[status],
    status,
    detail,
    ...(errors.length > 0 && { errors }),
  };
}

export function problemResponse(refusal: Refusal): Response {
  const headers = new Headers({ ...UNCACHED, "content-type": "application/problem+json" });
  if (refusal.retryAfter) headers.set("retry-after", String(refusal.retryAfter));
  return Response.json(problemOf(refusal), { status: refusal.status, headers });
}

export function notFoundResponse(noun: string): Response {
  return problemResponse(new Refusal("not-found", `There is no such ${noun}.`));
}

export async function answerRefusals(work: () => Promise<Response>): Promise<Response> {
  try {
    return await work();
  } catch (error) {
    if (error instanceof Refusal) return problemResponse(error);
    throw error;
  }
}

export function jsonRoute(work: () => Promise<unknown>): Promise<Response> {
  return answerRefusals(async () => Response.json(await work(), { headers: UNCACHED }));
}

/** A text file for the browser to save. `name` is ours, never a user's. */
export function download(body: BodyInit, name: string, type: string): Response {
  const headers = {
    ...UNCACHED,
    "content-type": `${type}; charset=utf-8`,
    "content-disposition": `attachment; filename="${name}"`,
  };
  return new Response(body, { headers });
}
