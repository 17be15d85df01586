import * as z from "zod/mini";
import { getConfig } from "@/lib/config";
import { API_ROOT } from "@/lib/paths";
import type { Operation, Shape } from "./operation";
import { OPERATIONS, queryOf } from "./operations";
import { RECORDS } from "./records";

export type JsonSchema = z.core.JSONSchema.JSONSchema;

export interface DescribedOperation {
  operationId: string;
  summary: string;
  security: object[];
  parameters: {
    name: string;
    in: "path" | "query";
    required: boolean;
    description?: string;
    schema: JsonSchema;
  }[];
  requestBody?: { required: true; content: { "application/json": { schema: JsonSchema } } };
  responses: Record<
    string,
    { description: string; content?: Record<string, { schema: JsonSchema }> }
  >;
}

export interface OpenApiDocument {
  openapi: string;
  info: { title: string; version: string; description: string };
  servers: { url: string }[];
  paths: Record<string, Record<string, DescribedOperation>>;
  components: { schemas: Record<string, JsonSchema>; securitySchemes: object };
}

const problem = z.object({
  type: z.string(),
  title: z.string(),
  status: z.int(),
  detail: z.string(),
  errors: z.optional(z.array(z.object({ field: z.string(), detail: z.string() }))),
});

const reference = (name: string): JsonSchema => ({ $ref: `#/components/schemas/${name}` });

function jsonSchemaOf(schema: z.ZodMiniType, io: "input" | "output"): JsonSchema {
  const { $schema, ...described } = z.toJSONSchema(schema, {
    io,
    override({ jsonSchema }) {
      // `fields` can leave any of a record's fields out, and later releases can add some.
      if (io === "output" && schema !== problem) delete jsonSchema.required;
      if (io === "output" && jsonSchema.additionalProperties === false)
        delete jsonSchema.additionalProperties;
      // Generators read a default as a promise that the field is there, which a request need not keep.
      if (io === "input") delete jsonSchema.default;
    },
  });
  return described;
}

function queryParameters(shape: Shape): DescribedOperation["parameters"] {
  return Object.entries(shape).map(([name, field]) => {
    const { description, ...schema } = jsonSchemaOf(field, "input");
    return { name, in: "query", required: false, description, schema };
  });
}

function describeSuccess({
  returns,
  list,
  beside = {},
  locate,
}: Operation): DescribedOperation["responses"] {
  const name = Object.keys(RECORDS).find((key) => RECORDS[key] === returns);
  if (!name) return { 204: { description: "Done." } };
  const properties = {
    items: { type: "array", items: reference(name) },
    next: { anyOf: [{ type: "string" }, { type: "null" }] },
    ...Object.fromEntries(
      Object.entries(beside).map(([key, field]) => [key, jsonSchemaOf(field, "output")]),
    ),
  } satisfies Record<string, JsonSchema>;
  const schema: JsonSchema = list
    ? { type: "object", properties, required: Object.keys(properties) }
    : reference(name);
  return {
    [locate ? 201 : 200]: {
      description: list ? `A list of ${name}.` : `A ${name}.`,
      content: { "application/json": { schema } },
    },
  };
}

function describe(operation: Operation): DescribedOperation {
  const { id, method, path, summary, body, personal } = operation;
  const inPath = [...path.matchAll(/\{(\w+)\}/g)].map(([, name = ""]) => name);
  return {
    operationId: id,
    summary,
    security: method !== "GET" || personal ? [{ token: [] }] : [],
    parameters: [
      ...inPath.map(
        (name) =>
          ({
            name,
            in: "path",
            required: true,
            schema: { type: name === "id" ? "integer" : "string" },
          }) as const,
      ),
      ...queryParameters(queryOf(operation)),
    ],
    requestBody: body && {
      required: true,
      content: { "application/json": { schema: jsonSchemaOf(z.strictObject(body), "input") } },
    },
    responses: {
      ...describeSuccess(operation),
      "4XX": {
        description: "An RFC 9457 problem. A 429 carries Retry-After.",
        content: { "application/problem+json": { schema: reference("Problem") } },
      },
    },
  };
}

export function openApiDocument(siteName: string): OpenApiDocument {
  const paths: OpenApiDocument["paths"] = {};
  for (const operation of OPERATIONS)
    (paths[API_ROOT + operation.path] ??= {})[operation.method.toLowerCase()] = describe(operation);
  const records = Object.entries({ ...RECORDS, Problem: problem }).map(([name, schema]) => [
    name,
    jsonSchemaOf(schema, "output"),
  ]);
  return {
    openapi: "3.1.0",
    info: {
      title: `${siteName} API`,
      version: "1",
      description:
        "Reads are public. Writes need a token, and follow the same permissions, review and rate limits as the forms.",
    },
    servers: [{ url: getConfig().baseUrl }],
    paths,
    components: {
      schemas: Object.fromEntries(records) as Record<string, JsonSchema>,
      securitySchemes: { token: { type: "http", scheme: "bearer" } },
    },
  };
}
