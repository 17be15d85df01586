import fc from "fast-check";
import { expect, test } from "vitest";
import { readCount } from "@/lib/transfer/import/counts";
import { readDate } from "@/lib/transfer/import/dates";
import {
  disarmCell,
  joinPath,
  joinTags,
  restoreCell,
  splitPath,
  splitTags,
} from "@/lib/transfer/spellings";

test("a timestamp is read in any unit, from 1970 or from 1601", () => {
  fc.assert(
    fc.property(fc.integer({ min: 650_000_000, max: 1_790_000_000 }), (seconds) => {
      const since1601 = seconds + 11_644_473_600;
      const spellings = [0, 3, 6, 9].map((zeros) => seconds + "0".repeat(zeros));
      for (const text of [...spellings, `${since1601}000000`, `${since1601}0000000`])
        expect(readDate(text)?.getTime(), text).toBe(seconds * 1000);
    }),
  );
});

test.each([
  ["2021-03-25", "2021-03-25T00:00"],
  ["2021/3/25 14:05", "2021-03-25T14:05"],
  ["20210325", "2021-03-25T00:00"],
  ["2021-03-25T14:05:00+02:00", "2021-03-25T12:05"],
  ["2021-03-25 14:05:00.123456 UTC", "2021-03-25T14:05"],
  ["25/03/2021", "2021-03-25T00:00"],
  ["3/25/21 2:05 PM", "2021-03-25T14:05"],
  ["04.03.2021", "2021-03-04T00:00"],
  ["March 25th, 2021 at 12:05 am", "2021-03-25T00:05"],
  ["25-Mar-21", "2021-03-25T00:00"],
  ["25. März 2021", "2021-03-25T00:00"],
  ["2021年3月25日", "2021-03-25T00:00"],
  ["Thu, 25 Mar 2021 14:05:00 EST", "2021-03-25T19:05"],
  ["Thu Mar 25 14:05:00 +0100 2021", "2021-03-25T13:05"],
  ["25/Mar/2021:14:05:00 +0300", "2021-03-25T11:05"],
  ["20210325T140500Z", "2021-03-25T14:05"],
  ["Mar 25 2021 3pm UTC+2", "2021-03-25T13:00"],
  ["44280", "2021-03-25T00:00"],
])("%s is %s", (text, expected) => {
  expect(readDate(text)?.toISOString().slice(0, 16)).toBe(expected);
});

test.each([
  "soon",
  "item 1",
  "2021-02-30",
  "2021-02-30T00:00:00.000Z",
  "2021-03-25 25:61",
  "2999-01-01",
  "03/04/2021",
  "24-03-15",
  "-5",
  "7",
])("%s is not guessed at", (text) => {
  expect(readDate(text)).toBeNull();
});

test("counts are read as any locale groups them", () => {
  fc.assert(
    fc.property(fc.nat(), fc.constantFrom("en", "de", "fr", "de-CH", "en-IN"), (count, locale) => {
      expect(readCount(count.toLocaleString(locale))).toBe(count);
    }),
  );
  expect(["12.0", "1,234.00", "many", "-3", "1,5", "1,234.567"].map(readCount)).toEqual([
    12,
    1234,
    null,
    null,
    null,
    null,
  ]);
});

test("tags, paths and disarmed cells come back as they were", () => {
  const unit = fc.constantFrom(...`ab >\\,;|"[]'=-`);
  const name = fc
    .string({ unit, minLength: 1, maxLength: 6 })
    .filter((text) => text === text.trim());
  fc.assert(
    fc.property(fc.array(name, { minLength: 1, maxLength: 4 }), (names) => {
      expect(splitTags(joinTags(names))).toEqual(names);
      expect(splitPath(joinPath(names))).toEqual(names);
      expect(restoreCell(disarmCell(names[0]))).toBe(names[0]);
    }),
  );
});
