import { runInNewContext } from "node:vm";
import fc from "fast-check";
import { expect, test } from "vitest";
import { fillTemplate, markerOf, templateOf } from "@/server/cache/template";

const MARKER = markerOf("secret", 0);
const script = (text: string) => `<script nonce="old">self.__next_f.push([1,"${text}"])</script>`;
const of = (page: string) =>
  templateOf({ status: 200, headers: {}, body: Buffer.from(page) }, "secret", "old");

test("any text arrives whole in the React payload, and cannot end its script", () => {
  const template = of(script(`\\"${MARKER}\\"`));
  const piece = fc.oneof(
    fc.string({ unit: "binary" }),
    fc.constantFrom("</script>", "<!--", "\\", '"', "\n", "\u2028", "\ud800", "old", MARKER),
  );
  fc.assert(
    fc.property(fc.array(piece), (pieces) => {
      const [text, self] = [pieces.join(""), { __next_f: [] }];
      const page = String(fillTemplate(template, [{ html: "", text }], "new")?.body);
      runInNewContext(/^<script nonce="new">([^<]*)<\/script>$/.exec(page)?.[1] ?? "", { self });
      expect(JSON.parse(self.__next_f[0][1])).toBe(text);
    }),
    { seed: 1, numRuns: 200 },
  );
});

test("markup fills the document, and never the payload", () => {
  const fillings = [{ html: "<b>$&</b>" }];
  expect(String(fillTemplate(of(`<p>${MARKER}</p>`), fillings, "new")?.body)).toBe(
    "<p><b>$&</b></p>",
  );
  expect(() => fillTemplate(of(script(MARKER)), fillings, "new")).toThrow("cannot fill");
});

test("a page whose marker is torn between two scripts, or may be in base64, is not used", () => {
  const inTwo = (at: number) =>
    of(`${script(MARKER.slice(0, at))}<p></p>${script(MARKER.slice(at))}`).parts !== undefined;
  expect([inTwo(0), inTwo(3), inTwo(7)]).toEqual([true, false, false]);
  expect(of(script("").replace("[1,", "[3,")).parts).toBeUndefined();
});
