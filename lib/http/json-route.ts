import { STATUS_CODES } from "node:http";
import { Refusal } from "@/lib/errors";

/** Answers with the result of `work` as JSON, or with its refusal as RFC 9457 problem details. */
export async function jsonRoute(work: () => Promise<unknown>): Promise<Response> {
  const headers = { "cache-control": "no-store" };
  try {
    return Response.json(await work(), { headers });
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const { status, message: detail } = error;
    return Response.json(
      { type: "about:blank", title: STATUS_CODES[status], status, detail },
      { status, headers: { ...headers, "content-type": "application/problem+json" } },
    );
  }
}
