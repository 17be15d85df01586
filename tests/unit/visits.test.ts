import fc from "fast-check";
import { expect, test } from "vitest";
import { countVisit, formatVisits, parseVisits } from "@/lib/site/visits";

test("the count is the number of different days, however often each is visited", () => {
  const moments = fc
    .array(fc.integer({ min: 0, max: 240 }), { minLength: 1 })
    .map((hours) => hours.sort((a, b) => a - b));
  fc.assert(
    fc.property(moments, (hours) => {
      const cookie = hours.reduce(
        (text, hour) => formatVisits(countVisit(parseVisits(text), new Date(hour * 3_600_000))),
        "",
      );
      expect(parseVisits(cookie).days).toBe(
        new Set(hours.map((hour) => Math.floor(hour / 24))).size,
      );
    }),
  );
});

test("a damaged cookie starts the count again", () => {
  fc.assert(
    fc.property(
      fc.string(),
      (text) => void expect(countVisit(parseVisits(text), new Date()).days).toBe(1),
    ),
  );
});
