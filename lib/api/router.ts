import * as z from "zod/mini";
import { findTokenMember } from "@/lib/accounts/api-tokens";
import { VISITOR, type Actor } from "@/lib/auth/actor";
import { getConfig } from "@/lib/config";
import type { Slice } from "@/lib/db/keyset";
import { Refusal } from "@/lib/errors";
import { answerRefusals, problemResponse } from "@/lib/http/responses";
import { parseInput } from "@/lib/input/parse";
import { API_ROOT } from "@/lib/paths";
import { parseFields, project } from "./fields";
import type { Operation, Shape } from "./operation";
import { OPERATIONS, queryOf } from "./operations";

// Any origin may call it, because it never reads cookies.
const HEADERS = {
  "access-control-allow-origin": "*",
  "access-control-allow-headers": "authorization, content-type",
  "access-control-allow-methods": "GET, POST, PATCH, DELETE",
  "access-control-expose-headers": "location, retry-after",
  "cache-control": "no-store",
};

function paramsOf({ path }: Operation, segments: string[]): Record<string, string> | null {
  const parts = path.slice(1).split("/");
  const matches =
    parts.length === segments.length &&
    parts.every((part, at) => part.startsWith("{") || part === segments[at]);
  return matches
    ? Object.fromEntries(parts.map((part, at) => [part.slice(1, -1), segments[at] ?? ""]))
    : null;
}

async function authenticate(request: Request, { method, personal }: Operation): Promise<Actor> {
  const [, token] = /^Bearer +(.*)$/i.exec(request.headers.get("authorization") ?? "") ?? [];
  if (token === undefined) {
    if (method === "GET" && !personal) return VISITOR;
    throw new Refusal("signed-out", "Send an API token as “Authorization: Bearer <token>”.");
  }
  const member = await findTokenMember(token.trim());
  if (!member) throw new Refusal("signed-out", "This token is not valid.");
  if (method !== "GET" && !member.writes)
    throw new Refusal("forbidden", "This token is read-only.");
  return member;
}

function parseStrictly(
  shape: Shape,
  given: object,
  explain: (name: string) => string,
): Record<string, unknown> {
  const stray = Object.keys(given).find((name) => !Object.hasOwn(shape, name));
  if (stray !== undefined) throw Refusal.at(stray, "invalid", explain(stray));
  return parseInput(z.object(shape), given);
}

async function readBody(
  request: Request,
  { body, returns }: Operation,
): Promise<Record<string, unknown>> {
  if (!body) return {};
  const given: unknown = await request.json().catch((error: Error) => {
    throw new Refusal("invalid", `The body is malformed JSON: ${error.message}`);
  });
  if (typeof given !== "object" || given === null || Array.isArray(given))
    throw new Refusal("invalid", "The body must be a JSON object.");
  return parseStrictly(body, given, (name) =>
    returns && Object.hasOwn(returns.shape, name)
      ? "This field is read-only."
      : "There is no such field.",
  );
}

async function perform(
  request: Request,
  operation: Operation,
  params: Record<string, string>,
): Promise<Response> {
  const actor = await authenticate(request, operation);
  const query = parseStrictly(
    queryOf(operation),
    Object.fromEntries(new URL(request.url).searchParams),
    () => "There is no such parameter.",
  );
  // Before the write, which a mistake in `fields` must not follow.
  const selection =
    operation.returns && parseFields(operation.returns, query.fields as string | undefined);
  const result = await operation.run({
    actor,
    params,
    query,
    body: await readBody(request, operation),
  });

  if (!selection) return new Response(null, { status: 204 });
  if (operation.list) {
    const { items, next } = result as Slice<unknown>;
    const beside = project(result, parseFields(z.object(operation.beside))) as object;
    return Response.json({ items: project(items, selection), next, ...beside });
  }
  const location =
    operation.locate &&
    getConfig().baseUrl + API_ROOT + encodeURI(operation.locate(result as never));
  return Response.json(
    project(result, selection),
    location ? { status: 201, headers: { location } } : {},
  );
}

async function route(request: Request, segments: string[]): Promise<Response> {
  if (request.method === "OPTIONS") return new Response(null, { status: 204 });
  const candidates = OPERATIONS.filter((operation) => paramsOf(operation, segments));
  const operation = candidates.find(
    ({ method }) => method === request.method.replace("HEAD", "GET"),
  );
  if (operation) return perform(request, operation, paramsOf(operation, segments) ?? {});
  if (candidates.length === 0) throw new Refusal("not-found", "The API has no such path.");

  const allowed = candidates.map(({ method }) => method).join(", ");
  const response = problemResponse(new Refusal("method", `This path takes ${allowed}.`));
  response.headers.set("allow", allowed);
  return response;
}

export async function answerApiRequest(request: Request, segments: string[]): Promise<Response> {
  const response = await answerRefusals(() => route(request, segments));
  for (const [name, value] of Object.entries(HEADERS)) response.headers.set(name, value);
  if (response.status === 401) response.headers.set("www-authenticate", "Bearer");
  return response;
}
