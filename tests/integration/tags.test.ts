import { afterEach, beforeEach, describe, expect, test } from "vitest";
import { OPERATOR, type Member } from "@/lib/auth/actor";
import type { Category } from "@/lib/categories/category";
import { db } from "@/lib/db/client";
import { editPage } from "@/lib/pages/edit-page";
import { mergePages } from "@/lib/pages/merge-pages";
import { listPagesIn } from "@/lib/pages/queries";
import { saveSettings } from "@/lib/site/settings";
import { addTag } from "@/lib/tags/add-tag";
import { editTag } from "@/lib/tags/edit-tag";
import { mergeTags } from "@/lib/tags/merge-tags";
import { getTagByReference, listTags, listTagsOfPages } from "@/lib/tags/queries";
import { removeTagFields, removeTags, removeTagTypes } from "@/lib/tags/remove-tags";
import { saveTagField } from "@/lib/tags/save-field";
import { saveTagType } from "@/lib/tags/save-type";
import { requireType } from "@/lib/tags/types";
import { purgeTrash } from "@/lib/trash/purge";
import { restoreFromTrash } from "@/lib/trash/restore";
import { setUpDatabase } from "../support/database";
import { expectConsistent, makeCategory, makePage, makeUser, trashIds } from "../support/records";

setUpDatabase();
let member: Member, recipes: Category, cakes: Category, typeId: number, fieldId: number;
const TYPE = { title: "Ingredient", public: true, membersCreate: true, categories: ["recipes"] };
const QUANTITY = { type: "ingredient", side: "link", label: "Quantity", kind: "text" };
beforeEach(async () => {
  [member, recipes] = [await makeUser("member"), await makeCategory("Recipes")];
  cakes = await makeCategory("Cakes", recipes);
  typeId = (await saveTagType(OPERATOR, TYPE)).id;
  fieldId = (await saveTagField(OPERATOR, QUANTITY)).id;
});
afterEach(expectConsistent);

const ingredient = (name: string, quantity?: unknown, tagValues = {}) => ({
  type: "ingredient",
  name,
  values: quantity === undefined ? {} : { quantity },
  tagValues,
});
const bake = (title: string, ...tags: object[]) => makePage(title, [cakes], member, tags);
const tagsOf = async ({ id }: { id: number }) =>
  (await listTagsOfPages([id])).map(({ name, linkValues }) => [name, linkValues]);
const idOf = async (slug: string) => (await getTagByReference(`ingredient/${slug}`))?.id ?? 0;

test("a type is offered in its categories and below them, and a refusal keeps nothing", async () => {
  expect(await tagsOf(await bake("Sponge", ingredient("Flour", "200 g")))).toEqual([
    ["Flour", { quantity: "200 g" }],
  ]);
  await expect(
    makePage("Other", [await makeCategory("Cars")], member, [{ name: "Plain" }, ingredient("Oil")]),
  ).rejects.toThrow("not offered");
  expect([await db().page.count(), await db().tag.count()]).toEqual([1, 1]);
});

test("values are checked on the link and on a new tag, by name", async () => {
  await saveTagField(OPERATOR, {
    type: "ingredient",
    label: "Vegan",
    kind: "yesNo",
    required: true,
  });
  await expect(bake("A", ingredient("Egg"))).rejects.toMatchObject({
    fields: { "tags.0.tagValues.vegan": "Vegan: This is required." },
  });
  await expect(
    bake("A", { ...ingredient("Egg", 1, { vegan: false }), values: { weight: 1 } }),
  ).rejects.toThrow("no field “weight”");
  await bake("A", ingredient("Egg", 1, { vegan: false }));
  await bake("B", ingredient("EGG", 2, { vegan: true }));
  expect(await getTagByReference("ingredient/egg")).toMatchObject({
    values: { vegan: false },
    pageCount: 2,
  });
});

test("where members may not create tags, they can still use them", async () => {
  await saveTagType(OPERATOR, { ...TYPE, id: typeId, membersCreate: false });
  await expect(bake("A", ingredient("Salt"))).rejects.toThrow("only curators");
  await addTag(OPERATOR, { type: "ingredient", name: "Salt" });
  expect(await tagsOf(await bake("A", ingredient("salt")))).toEqual([["Salt", {}]]);
});

test("someone else's page keeps its tags, and a held page's new tag is shown nowhere", async () => {
  const page = await makePage("Theirs", [recipes], OPERATOR, [{ name: "Theirs" }]);
  await bake("Theirs", { name: "Spam" });
  await saveSettings(OPERATOR, { review: "everyone" });
  await bake("Held", { name: "Unread" });
  expect([
    await tagsOf(page),
    (await listTags({ size: 9 })).items.map(({ name }) => name),
    await getTagByReference("unread"),
  ]).toEqual([[["Theirs", {}]], ["Theirs"], null]);
});

test("two emoji are two tags, and one emoji in two forms is one", async () => {
  await bake("A", { name: "🎉" }, { name: "🎈" }, { name: "❤️" }, { name: "C" }, { name: "C++" });
  await bake("B", { name: "❤" });
  expect(
    (await listTags({ size: 9 })).items.map(({ slug, pageCount }) => `${slug} ${pageCount}`),
  ).toEqual(["1f389 1", "1f388 1", "2764 2", "c 1", "c-plus-plus 1"]);
});

test("a type lists its tags in its order and direction, and a category filters by one", async () => {
  const [both] = [
    await bake("Both", ingredient("Butter"), ingredient("Almond")),
    await bake("One", ingredient("Cream"), ingredient("Butter")),
  ];
  async function inOrder(orderBy: string, descending: boolean) {
    await saveTagType(OPERATOR, { ...TYPE, id: typeId, orderBy, descending });
    return (await listTags({ type: await requireType("ingredient"), size: 9 })).items
      .map(({ name }) => name[0])
      .join("");
  }
  expect([
    await inOrder("name", false),
    await inOrder("name", true),
    await inOrder("added", false),
    await inOrder("pages", true),
  ]).toEqual(["ABC", "CBA", "BAC", "BCA"]);
  expect(
    (await listPagesIn(cakes.id, "views", undefined, await idOf("almond"))).items,
  ).toMatchObject([{ id: both.id }]);
});

describe("changing a field", () => {
  test("converts values that all fit, and refuses to lose or alter one", async () => {
    const [a, b] = [
      await bake("A", ingredient("Egg", "2")),
      await bake("B", ingredient("Egg", "1.10")),
    ];
    const change = (settings: object) =>
      saveTagField(OPERATOR, { ...QUANTITY, id: fieldId, ...settings });
    await expect(change({ kind: "number" })).rejects.toThrow("1 stored value, such as “1.10”");
    await expect(change({ kind: "choice", choices: "1\n2" })).rejects.toMatchObject({
      fields: { choices: expect.any(String) },
    });
    await editPage(member, { id: b.id, tags: [ingredient("Egg", "3")] });
    await change({ kind: "number", label: "Amount" });
    expect(await tagsOf(a)).toEqual([["Egg", { quantity: 2 }]]);
  });

  test("removing it hides its values, through later edits, until it is restored or deleted for good", async () => {
    const page = await bake("A", ingredient("Egg", "2"));
    await removeTagFields(OPERATOR, [fieldId]);
    await editPage(member, { id: page.id, tags: [ingredient("Egg"), ingredient("Milk")] });
    expect((await tagsOf(page))[0]).toEqual(["Egg", {}]);
    await restoreFromTrash(OPERATOR, await trashIds());
    expect((await tagsOf(page))[0]).toEqual(["Egg", { quantity: "2" }]);

    await removeTagFields(OPERATOR, [fieldId]);
    await purgeTrash(OPERATOR, await trashIds());
    await saveTagField(OPERATOR, { ...QUANTITY, kind: "date" });
    expect((await tagsOf(page))[0]).toEqual(["Egg", {}]);
  });
});

test("a trashed tag or type leaves its pages, and comes back to them even after an edit", async () => {
  const page = await bake("A", ingredient("Egg", "2"), { name: "Plain" });
  await removeTags(OPERATOR, [(await getTagByReference("plain"))?.id ?? 0]);
  await removeTagTypes(OPERATOR, [typeId]);
  await editPage(member, { id: page.id, tags: [] });
  expect(await tagsOf(page)).toEqual([]);
  await restoreFromTrash(OPERATOR, await trashIds());
  expect(await tagsOf(page)).toEqual([
    ["Egg", { quantity: "2" }],
    ["Plain", {}],
  ]);
});

test("after a rename and a merge, old names and slugs lead on, and an overruled value is on record", async () => {
  const [both, one] = [
    await bake("Both", ingredient("Eggplant", "1"), ingredient("Aubergine", "2")),
    await bake("One", ingredient("Eggplant", "3")),
  ];
  await editTag(OPERATOR, { id: await idOf("eggplant"), name: "Egg plant" });
  await mergeTags(OPERATOR, [await idOf("eggplant")], { target: "Aubergine" });
  expect([
    await tagsOf(both),
    await tagsOf(one),
    await tagsOf(await bake("Later", ingredient("eggplant"))),
  ]).toEqual([
    [["Aubergine", { quantity: "2" }]],
    [["Aubergine", { quantity: "3" }]],
    [["Aubergine", {}]],
  ]);
  expect(await getTagByReference("ingredient/egg-plant")).toMatchObject({
    slug: "aubergine",
    pageCount: 3,
  });
  expect((await db().auditEntry.findFirst({ where: { action: "merge" } }))?.changes).toMatchObject({
    "overruled on links": [`page ${both.id}: {"quantity": "1"}`, null],
  });
});

test("merged pages pool their tags", async () => {
  const [kept, duplicate] = [
    await bake("Kept", ingredient("Egg")),
    await bake("Duplicate", ingredient("Egg", "2"), ingredient("Milk")),
  ];
  await mergePages(OPERATOR, [duplicate.id], { target: "Kept" });
  expect(await tagsOf(kept)).toEqual([
    ["Egg", { quantity: "2" }],
    ["Milk", {}],
  ]);
});
