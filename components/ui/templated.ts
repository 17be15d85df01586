import { cache, createElement, isValidElement, type ReactElement, type ReactNode } from "react";
import { Refusal } from "@/lib/errors";
import type { Blank, Filling, PageData } from "@/lib/http/page-data";
import { currentRequest } from "@/lib/http/request-context";
import { currentSettings } from "@/lib/site/current-settings";
import { inert } from "./inert";
import { markupOf, rendered } from "./markup-of";

type Value = string | boolean | undefined | ReactElement;
type Flat<Data> = { [Name in keyof Data]: Value };

/** What a shape keeps of a value. `at` is the index of its filling. */
type Outline =
  boolean | "" | { at: number; start: string } | { at: number; tag: string; attributes: object };

function mapValues<From>(data: object, change: (value: From) => unknown): object {
  return Object.fromEntries(
    Object.entries(data).map(([name, value]) => [name, change(value as From)]),
  );
}

function outlineOf(value: ReactNode, fillings: Filling[]): Outline | undefined {
  if (isValidElement<{ children?: ReactNode }>(value)) {
    if (typeof value.type === "function") return outlineOf(rendered(value), fillings);
    const { children, ...attributes } = value.props;
    return { at: fillings.push({ html: markupOf(children) }) - 1, tag: value.type, attributes };
  }
  if (typeof value !== "string" || value === "") return value as Outline | undefined;
  // Next.js has to see that text is a path, and React escapes a leading dollar sign.
  const start = /^[/$]/.exec(value)?.[0] ?? "";
  const text = value.slice(start.length);
  return { at: fillings.push({ html: markupOf(text), text }) - 1, start };
}

async function takeApart(data: object): Promise<PageData> {
  const fillings: Filling[] = [];
  const outlines = mapValues(data, (value: Value) => outlineOf(value, fillings));
  // A template holds the site's name.
  return { shape: JSON.stringify([outlines, (await currentSettings()).version]), fillings };
}

function withMarkers({ shape, markerOf }: Blank): object {
  return mapValues((JSON.parse(shape) as [object])[0], (outline: Outline) => {
    if (!outline || outline === true) return outline;
    const marker = markerOf(outline.at);
    return "tag" in outline
      ? createElement(outline.tag, outline.attributes, marker)
      : outline.start + marker;
  });
}

/** The same data, with each element as inert markup. */
export function allInert<Data extends Flat<Data>>(data: Data): Data {
  return mapValues(data, inert) as Data;
}

/**
 * The data of a page that Next.js renders only once for each shape. server/http/renderer.ts has to list its address.
 * - `load` returns all that depends on the address, the user or the directory. It mostly runs outside Next.js, so it has
 *   `getActor` and `currentQuery`, but not `headers`, `cookies` or React's `cache`.
 * - An element's outermost tag and attributes are part of the shape, so they must not hold data.
 * - The page may branch on what is truthy, and must place text as it is: it can be a marker. It sees no query.
 */
export function templated<Data extends Flat<Data> | undefined>(
  load: () => Promise<Data>,
): () => Promise<Data> {
  async function loadPageData(): Promise<PageData | undefined> {
    try {
      const data = await load();
      return data ? await takeApart(data) : undefined;
    } catch (error) {
      // A full rendering explains it.
      if (error instanceof Refusal) return undefined;
      throw error;
    }
  }
  return cache(async () => {
    const request = Object.assign(currentRequest(), { loadPageData });
    const data = request.blank ? (withMarkers(request.blank) as Data) : await load();
    return (data && mapValues(data, inert)) as Data;
  });
}
