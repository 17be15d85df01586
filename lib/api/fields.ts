import * as z from "zod/mini";
import { Refusal } from "@/lib/errors";

/** The fields to keep, each with those to keep of it. Null keeps a value whole. */
export type Selection = Map<string, Selection> | null;

function shapeOf(schema: unknown): Record<string, unknown> | null {
  if (schema instanceof z.ZodMiniArray) return shapeOf(schema.def.element);
  return schema instanceof z.ZodMiniObject ? schema.shape : null;
}

function select(schema: unknown, paths: string[][], above: string[]): Selection {
  const shape = shapeOf(schema);
  const selection = new Map<string, Selection>();
  for (const [name = ""] of paths.filter((path) => path.length > 0)) {
    if (!shape || !Object.hasOwn(shape, name))
      throw Refusal.at("fields", "invalid", `There is no field “${[...above, name].join(".")}”.`);
    const below = paths.filter(([first]) => first === name).map((path) => path.slice(1));
    selection.set(name, select(shape[name], below, [...above, name]));
  }
  if (paths.length > 0 && paths.every((path) => path.length > 0)) return selection;
  // Only what the schema names, so that nothing else that a query read can slip out.
  return (
    shape && new Map(Object.entries(shape).map(([name, field]) => [name, select(field, [], [])]))
  );
}

/** Reads `?fields=title,categories.name`. Without it, every field of the record. */
export function parseFields(record: z.ZodMiniObject, text = ""): Selection {
  const paths = text
    .split(",")
    .map((path) => path.trim())
    .filter(Boolean);
  return select(
    record,
    paths.map((path) => path.split(".")),
    [],
  );
}

export function project(value: unknown, selection: Selection): unknown {
  if (!selection) return value;
  if (Array.isArray(value)) return value.map((item) => project(item, selection));
  return Object.fromEntries(
    [...selection].map(([name, below]) => [
      name,
      project((value as Record<string, unknown>)[name], below),
    ]),
  );
}
