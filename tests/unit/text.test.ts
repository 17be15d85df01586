import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { cleanLine, cleanLines, shorten } from "@/lib/text/clean";
import { fold, foldCase, wordsOf } from "@/lib/text/fold";
import { freeSlug, slugify } from "@/lib/text/slug";
import { sharedTable } from "../support/shared";

const anyText = fc.oneof(
  fc.string({ unit: "binary", maxLength: 150 }),
  fc.string({ unit: "grapheme" }),
  fc.string({
    unit: fc.constantFrom(
      ..."aÉß İıΣς+#&'-_ \n\r\t\0\u0301\u200b\u200d\u202e\ufe0fй機😀",
      "\ud800",
    ),
  }),
);

describe("slugs", () => {
  test("agree with the contract's cases", (context) => {
    for (const [name, slug] of sharedTable(context, "cases/slugs.tsv"))
      expect(slugify(name, "x")).toBe(slug);
  });

  test.each([
    ["F# & C++17", "f-sharp-and-c-plus-plus-17"],
    ["#1 + more", "1-more"],
    ["Łódź, İzmir, Việt Nam", "lodz-izmir-viet-nam"],
    ["Beginner’s guide", "beginners-guide"],
    ["Русский", "русский"],
    ["❤️ ガイド", "ガイド"],
    ["🎉 ?!", "fallback"],
  ])("%s gives %s", (name, slug) => {
    expect(slugify(name, "fallback")).toBe(slug);
  });

  test("are never empty, are safe in a path, and are their own slug", () => {
    fc.assert(
      fc.property(anyText, (name) => {
        const slug = slugify(name, "x");
        expect(slug).toMatch(/^[\p{L}\p{N}][\p{L}\p{N}\p{M}-]{0,99}$/u);
        expect(slug).toBe(slug.toLowerCase());
        expect(slugify(slug, "x")).toBe(slug);
      }),
    );
  });

  test("settle a clash with the parent's slug, then a number", () => {
    const among =
      (...taken: string[]) =>
      (slug: string) =>
        taken.includes(slug);
    expect(freeSlug("tools", "go", among("tools"))).toBe("go-tools");
    expect(freeSlug("tools", "go", among("tools", "go-tools", "go-tools-2"))).toBe("go-tools-3");
    expect(freeSlug("tools", undefined, among("tools"))).toBe("tools-2");
  });
});

describe("cleaning", () => {
  test("drops controls and direction overrides, and keeps joiners", () => {
    expect(cleanLine(" a\0b\u202e \n c ")).toBe("ab c");
    expect(cleanLine("👩\u200d🔬")).toBe("👩\u200d🔬");
    expect(cleanLine("\u200d\u3164")).toBe("");
    expect(cleanLines("a \r\n\r\n\r\n\tb")).toBe("a\n\nb");
  });

  test("gives text that PostgreSQL stores and that a second pass leaves alone", () => {
    fc.assert(
      fc.property(anyText, fc.constantFrom(cleanLine, cleanLines), (text, clean) => {
        expect(clean(text)).not.toMatch(/(?!\n)[\p{Cc}\p{Cs}]/u);
        expect(clean(clean(text))).toBe(clean(text));
      }),
    );
  });

  test("shortening keeps to the limit and splits no character", () => {
    fc.assert(
      fc.property(anyText.map(cleanLine), fc.integer({ min: 1, max: 20 }), (text, limit) => {
        const short = shorten(text, limit);
        expect([...short].length).toBeLessThanOrEqual(limit);
        expect(short.isWellFormed()).toBe(true);
        expect(short === text).toBe([...text].length <= limit);
      }),
    );
  });
});

test("folding ignores case and accents but not the vowels of other scripts", () => {
  expect(["Crème", "STRAẞE", "ΟΔΌΣ", "Ёлка", "हिन्दी", "ガ"].map(fold)).toEqual([
    "creme",
    "strasse",
    "οδοσ",
    "елка",
    "हिन्दी",
    "ガ",
  ]);
  expect(foldCase("STRASSE")).toBe(foldCase("Straße"));
  expect(foldCase("résumé")).not.toBe(foldCase("resume"));
  expect(wordsOf("TCP/IP 学習")).toBe(" tcp/ ip 学 習");
});
