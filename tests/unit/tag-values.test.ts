import fc from "fast-check";
import { expect, test } from "vitest";
import { FIELD_KINDS, readValue, type TagField } from "@/lib/tags/fields";

const field = (kind: string) =>
  ({
    key: "k",
    label: "K",
    side: "tag",
    kind,
    choices: ["Grams", "Cups"],
    required: false,
  }) as TagField;

test.each([
  ["number", " -2.50 ", -2.5],
  ["number", "1,500", undefined],
  ["number", "0x10", undefined],
  ["number", "9007199254740993", undefined],
  ["date", "2024-02-29", "2024-02-29"],
  ["date", "2026-02-29", undefined],
  ["date", "01/02/2026", undefined],
  ["url", "a.example?utm_source=x", "https://a.example/"],
  ["url", "javascript:alert(1)", undefined],
  ["yesNo", false, false],
  ["yesNo", "maybe", undefined],
  ["choice", "GRAMS", "Grams"],
  ["choice", "Pints", undefined],
  ["text", 0, "0"],
])("a %s field reads %j as %j", (kind, given, value) => {
  expect(readValue(field(kind), given)).toEqual(
    value === undefined ? { problem: expect.any(String) } : { value },
  );
});

test("what is stored reads back as itself, so saving a form again changes nothing", () => {
  const given = fc.oneof(
    fc.string({ unit: "binary" }),
    fc.double(),
    fc.boolean(),
    fc.webUrl(),
    fc.constantFrom("cups", "2026-01-31", "1e-7", "-0"),
  );
  fc.assert(
    fc.property(fc.constantFrom(...Object.keys(FIELD_KINDS)), given, (kind, value) => {
      const stored = readValue(field(kind), value)?.value;
      expect(readValue(field(kind), stored)?.value).toBe(stored);
    }),
  );
});
