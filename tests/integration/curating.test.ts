import { afterEach, describe, expect, test } from "vitest";
import { OPERATOR } from "@/lib/auth/actor";
import { editCategory } from "@/lib/categories/edit-category";
import { getCategory } from "@/lib/categories/find-category";
import { mergeCategories } from "@/lib/categories/merge-categories";
import { listTree } from "@/lib/categories/queries";
import { setLike } from "@/lib/categories/set-like";
import { countClick, getDestination } from "@/lib/counts/clicks";
import { categoryViews } from "@/lib/counts/views";
import { db } from "@/lib/db/client";
import { editListing } from "@/lib/pages/edit-listing";
import { editPage } from "@/lib/pages/edit-page";
import { getPage } from "@/lib/pages/find-page";
import { mergePages } from "@/lib/pages/merge-pages";
import { moveListings } from "@/lib/pages/move-listings";
import { listPagesIn } from "@/lib/pages/queries";
import { removePages } from "@/lib/pages/remove-pages";
import { setUpDatabase } from "../support/database";
import {
  expectConsistent,
  importMarkdown,
  listingOf,
  makeCategory,
  makeEditor,
  makePage,
  makeUser,
  times,
  unlist,
} from "../support/records";

setUpDatabase();
afterEach(expectConsistent);

const tree = async () =>
  (await listTree()).items.map(
    ({ name, depth, totalPages }) => `${"-".repeat(depth)}${name} ${totalPages}`,
  );

describe("merging categories", () => {
  test("adds up pages, likes and views once each, and every old slug leads to the result", async () => {
    const [old, kept] = [await makeCategory("Golang"), await makeCategory("Go")];
    await editCategory(OPERATOR, { id: old.id, name: "Go lang" });
    const both = await makePage("Both", [old, kept]);
    await editListing(OPERATOR, {
      id: await listingOf(both.id, old),
      pinned: true,
      note: "Start here",
    });
    await makePage("Only old", [old]);
    const [one, two] = [await makeUser("one"), await makeUser("two")];
    await Promise.all([
      setLike(one, "go", true),
      setLike(one, "go-lang", true),
      setLike(two, "go-lang", true),
    ]);
    await Promise.all([old, old, kept].map(({ id }) => categoryViews.add(id)));

    await mergeCategories(OPERATOR, [old.id], { target: "go" });
    for (const slug of ["golang", "go-lang"])
      expect(await getCategory(slug)).toMatchObject({
        id: kept.id,
        likes: 2,
        views: 3,
        pageCount: 2,
      });
    expect((await listPagesIn(kept.id, "views")).items[0]).toMatchObject({
      title: "Both",
      pinned: true,
      note: "Start here",
    });
    expect((await db().dailyCategoryViews.aggregate({ _sum: { views: true } }))._sum.views).toBe(3);
  });

  test("merges subcategories of one name, also into the parent", async () => {
    await importMarkdown(
      "## A\n### B\n#### B\n- [1](https://1.example)\n#### C\n- [2](https://2.example)\n### C\n- [3](https://3.example)",
    );
    await mergeCategories(OPERATOR, [(await getCategory("b"))?.id ?? 0], { target: "a" });
    expect(await tree()).toEqual(["A 3", "-B 1", "-C 2"]);
  });

  test("refuses a target inside the source, and does not widen an editor's reach", async () => {
    const [a, other] = [await makeCategory("A"), await makeCategory("Other")];
    await makeCategory("B", a);
    const editor = await makeEditor("editor", a);
    await expect(mergeCategories(OPERATOR, [a.id], { target: "b" })).rejects.toThrow(
      "its own subcategories",
    );
    await expect(mergeCategories(editor, [a.id], { target: other.slug })).rejects.toMatchObject({
      code: "forbidden",
    });
    await mergeCategories(OPERATOR, [a.id], { target: other.slug });
    expect(await db().editor.count()).toBe(0);
  });

  test("loses no like that races with it", async () => {
    const [old] = [await makeCategory("Old"), await makeCategory("New")];
    const members = await Promise.all(times(6, (at) => makeUser(`member${at}`)));
    const likes = members.map((member, at) =>
      new Promise((resolve) => setTimeout(resolve, at * 8)).then(() =>
        setLike(member, "old", true),
      ),
    );
    await Promise.all([mergeCategories(OPERATOR, [old.id], { target: "new" }), ...likes]);
    expect((await getCategory("new"))?.likes).toBe(6);
  });
});

describe("merging pages", () => {
  test("adds up clicks, also those that race with it, and the old id and URL lead to the result", async () => {
    const [a, b] = [await makeCategory("A"), await makeCategory("B")];
    const [kept, duplicate] = [await makePage("Kept", [a]), await makePage("Duplicate", [a, b])];
    await countClick(kept.id);
    const clicking = async () => {
      for (let turn = 0; turn < 20; turn++) expect(await countClick(duplicate.id)).not.toBeNull();
    };
    await Promise.all([
      clicking(),
      mergePages(OPERATOR, [duplicate.id], { target: "test.example/Kept" }),
    ]);
    await countClick(duplicate.id);

    expect(await getPage(duplicate.id)).toMatchObject({
      id: kept.id,
      views: 22,
      listings: [{ path: ["A"] }, { path: ["B"] }],
    });
    expect((await db().dailyPageClicks.aggregate({ _sum: { clicks: true } }))._sum.clicks).toBe(22);
    expect(await getDestination(duplicate.id)).toBe("https://test.example/Kept");
    await expect(makePage("Duplicate", [a])).rejects.toThrow("as “Kept”");
    expect(await importMarkdown("## B\n- [D](https://test.example/Duplicate)")).toMatchObject({
      added: 0,
      merged: 1,
    });
  });

  test("follows a chain of merges", async () => {
    const a = await makeCategory("A");
    const [first, second, third] = [
      await makePage("1", [a]),
      await makePage("2", [a]),
      await makePage("3", [a]),
    ];
    await mergePages(OPERATOR, [first.id], { target: String(second.id) });
    await mergePages(OPERATOR, [second.id, third.id], { target: String(third.id) });
    expect(await countClick(first.id)).toBe("https://test.example/3");
  });
});

test("a curator's slug is kept if it is free, and a member cannot choose one", async () => {
  const member = await makeUser("member");
  const [mine] = [await makeCategory("Mine", undefined, member), await makeCategory("Taken")];
  await expect(editCategory(member, { id: mine.id, slug: "best" })).rejects.toMatchObject({
    code: "forbidden",
  });
  await expect(editCategory(OPERATOR, { id: mine.id, slug: "taken" })).rejects.toMatchObject({
    fields: { slug: expect.any(String) },
  });
  expect((await editCategory(OPERATOR, { id: mine.id, slug: "My Choice" })).slug).toBe("my-choice");
});

test("a ring of simultaneous moves makes no cycle", async () => {
  const ring = await Promise.all(times(5, (at) => makeCategory(`C${at}`)));
  const results = await Promise.allSettled(
    ring.map(({ id }, at) => editCategory(OPERATOR, { id, parent: `c${(at + 1) % 5}` })),
  );
  expect(results.filter(({ status }) => status === "rejected")).toHaveLength(1);
  expect(await tree()).toHaveLength(5);
});

test("a pinned page leads the usual order, in its category only", async () => {
  const [a, b] = [await makeCategory("A"), await makeCategory("B")];
  const [popular, pinned] = [await makePage("Popular", [a, b]), await makePage("Pinned", [a, b])];
  await countClick(popular.id);
  await editListing(OPERATOR, { id: await listingOf(pinned.id, a), pinned: "on" });
  const first = async ({ id }: typeof a) => (await listPagesIn(id, "views")).items[0].title;
  expect([await first(a), await first(b)]).toEqual(["Pinned", "Popular"]);
});

test("an editor of one of a page's categories can unlist it there, but not trash, edit or move it out", async () => {
  const [mine, other] = [await makeCategory("Mine"), await makeCategory("Other")];
  const editor = await makeEditor("editor", mine);
  const { id } = await makePage("Shared", [mine, other]);
  await expect(removePages(editor, [id])).rejects.toThrow("also listed outside your categories");
  await expect(editPage(editor, { id, title: "Defaced" })).rejects.toMatchObject({
    code: "forbidden",
  });
  await expect(
    moveListings(editor, [await listingOf(id, mine)], { target: "other" }),
  ).rejects.toMatchObject({ code: "forbidden" });
  await expect(unlist(editor, id, other)).rejects.toMatchObject({ code: "forbidden" });
  await unlist(editor, id, mine);
  expect((await getPage(id))?.listings).toMatchObject([{ path: ["Other"] }]);
});
