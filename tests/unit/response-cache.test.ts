import fc from "fast-check";
import { createElement, Fragment } from "react";
import { renderToStaticMarkup } from "react-dom/server";
import { expect, test } from "vitest";
import { markupOf } from "@/components/ui/markup-of";
import { ResponseCache } from "@/server/cache/response-cache";
import { Gate, Overloaded } from "@/server/http/gate";

const answer =
  (more = {}) =>
  async () => ({ bytes: 100, isShared: true, ...more });

test("it stays within its bytes, and drops what was used least, but never a page for made-up queries", async () => {
  const cache = new ResponseCache(2000);
  for (let at = 0; at < 100; at++) {
    await cache.fill(`/${at}`, answer());
    cache.get("/0");
  }
  for (let at = 0; at < 100; at++) await cache.fill(`/?cursor=${at}`, answer());
  await cache.fill("/huge", answer({ bytes: 1000 }));
  expect(cache.bytes).toBeLessThanOrEqual(2000);
  expect(["/0", "/1", "/99", "/huge"].filter((key) => cache.get(key))).toEqual(["/0", "/99"]);
});

test("counts lag by a minute at most, from when the rendering began", async () => {
  let now = 0;
  const cache = new ResponseCache(2000, () => now);
  await cache.fill("/", () => ((now += 30_000), answer()()));
  expect(cache.get("/")).toBeDefined();
  now = 60_000;
  expect(cache.get("/")).toBeUndefined();
});

test("in any order of changes, requests and renderings, nobody gets what was outdated before they asked", async () => {
  const step = fc.constantFrom("a", "b", "", "*", "ask a", "ask any", "finish", "finish");
  await fc.assert(
    fc.asyncProperty(fc.array(step, { maxLength: 30, size: "max" }), async (steps) => {
      const cache = new ResponseCache<{ bytes: number; isShared: boolean; saw: number }>(10_000);
      const [truth, unfinished, asked] = [
        { a: 0, any: 0 },
        [] as (() => void)[],
        [] as Promise<void>[],
      ];
      for (const one of [...steps, ...Array(8).fill("finish")]) {
        if (one === "finish") unfinished.shift()?.();
        else if (one.startsWith("ask")) {
          const key = one.slice(4);
          const least = truth[key];
          const render = () => {
            const value = {
              bytes: 1,
              isShared: true,
              saw: truth[key],
              tags: key === "a" ? ["a"] : undefined,
            };
            return new Promise<typeof value>((done) => unfinished.push(() => done(value)));
          };
          asked.push(
            Promise.resolve(cache.get(key) ?? cache.fill(key, render)).then(({ saw }) =>
              expect(saw).toBeGreaterThanOrEqual(least),
            ),
          );
        } else {
          truth.any++;
          if (one === "a" || one === "*") truth.a++;
          cache.outdate(one);
        }
        await new Promise(setImmediate);
      }
      await Promise.all(asked);
    }),
    { numRuns: 300 },
  );
});

test("a gate queues so many, sheds the rest, and lets others past slow work", async () => {
  const gate = new Gate(1, 1, { afterMs: 1, room: 1 });
  let finish = () => {};
  const slow = gate.pass(() => new Promise<void>((done) => (finish = done)));
  const [queued, shed] = [gate.pass(async () => "passed"), gate.pass(async () => "passed")];
  await expect(shed).rejects.toBeInstanceOf(Overloaded);
  expect(await queued).toBe("passed");
  finish();
  await slow;
  expect(gate.isBusy()).toBe(false);
});

test("plain markup is what React would write", () => {
  const text = fc.oneof(
    fc.string({ unit: fc.constantFrom(..."<>&\"' a=/") }),
    fc.string({ unit: "grapheme" }),
  );
  const props = fc.record(
    {
      className: text,
      "aria-label": text,
      "aria-current": fc.constantFrom(true, undefined, "page"),
      href: text.map((rest) => `/${rest}`),
    },
    { requiredKeys: [] },
  );
  const { node } = fc.letrec((tie) => ({
    node: fc.oneof(
      { maxDepth: 4 },
      text,
      fc.nat(),
      fc.constantFrom(null, false, true, undefined),
      tie("element"),
      tie("element"),
    ),
    element: fc
      .tuple(
        fc.constantFrom("a", "p", "mark", Fragment, ({ children }) => children),
        props,
        fc.array(tie("node"), { maxLength: 3 }),
      )
      .map(([type, given, children]) =>
        createElement(type, typeof type === "string" ? given : null, ...children),
      ),
  }));
  fc.assert(
    fc.property(node, (tree) => void expect(markupOf(tree)).toBe(renderToStaticMarkup(tree))),
  );
  for (const unsafe of [{ href: "javascript:alert(1)" }, { onClick: "x" }, { style: {} }])
    expect(() => markupOf(createElement("a", unsafe))).toThrow();
  expect(() => markupOf(createElement("script", null, "x"))).toThrow();
});
