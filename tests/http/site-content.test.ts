import { expect, test } from "vitest";
import { OPERATOR } from "@/lib/auth/actor";
import { editCategory } from "@/lib/categories/edit-category";
import { removeCategories } from "@/lib/categories/remove-categories";
import { db } from "@/lib/db/client";
import { mergePages } from "@/lib/pages/merge-pages";
import { moveMenuItem } from "@/lib/site/arrange-menu";
import { removeArticles, saveArticle } from "@/lib/site/articles";
import { saveMenuItem } from "@/lib/site/save-menu-item";
import { saveSettings } from "@/lib/site/settings";
import { restoreFromTrash } from "@/lib/trash/restore";
import { makeCategory, makePage, trashIds } from "../support/records";
import { setUpSite, visibleText } from "../support/site";

const site = setUpSite();

async function menuAt(path: string) {
  const nav = /<nav aria-label="Site".*?<\/nav>/s.exec((await site.request(path)).body)?.[0] ?? "";
  return [...nav.matchAll(/<a href="(.*?)"(.*?)>/g)].map(([, href, rest]) =>
    rest.includes("aria-current=") ? `*${href}` : href,
  );
}

test("an article is Markdown with no raw HTML, no unsafe link and no picture from elsewhere", async () => {
  const body =
    "# Head\n\n**Bold** <script>alert(1)</script> [bad](javascript:alert(1)) [worse](JaVa&#x09;Script:x) [data](data:text/html,x) [good](/categories) ![alt](https://a.example/i.png)\n\n| a |\n|--:|\n| b |";
  await saveArticle(OPERATOR, { title: "House rules", body });
  const article =
    /<div dir="auto" class="prose">.*?<\/main>/s.exec(
      (await site.request("/articles/house-rules")).body,
    )?.[0] ?? "";
  expect(article).toMatch(/<h2>Head<\/h2>.*<strong>Bold<\/strong>.*&lt;script&gt;/s);
  expect(article.match(/href="[^"]*"/g)).toEqual([
    'href="/categories"',
    'href="https://a.example/i.png"',
  ]);
  expect(article).not.toMatch(/<script|<img|style=/);
});

test("an article's former slug redirects", async () => {
  const { id } = await saveArticle(OPERATOR, { title: "Rules", body: "Be kind." });
  await saveArticle(OPERATOR, { id, title: "House rules", body: "Be kind." });
  expect(await site.request("/articles/rules")).toMatchObject({
    status: 308,
    headers: { location: "/articles/house-rules" },
  });
});

test("About can be rewritten, but keeps its address and cannot be removed", async () => {
  const { id } = await db().article.findFirstOrThrow();
  await saveArticle(OPERATOR, { id, title: "Who we are", slug: "who", body: "Gardeners." });
  expect(visibleText((await site.request("/about")).body)).toContain("Who we are Gardeners.");
  await expect(removeArticles(OPERATOR, [id])).rejects.toThrow("not removed");
});

test("the menu has four kinds of target in order, marks the current one, and hides what is gone", async () => {
  const category = await makeCategory("Old name");
  await makeCategory("Below", category);
  const article = await saveArticle(OPERATOR, { title: "Rules", body: "Be kind." });
  await saveMenuItem(OPERATOR, { label: "Rules", kind: "article", article: "Rules" });
  await saveMenuItem(OPERATOR, { label: "Topic", kind: "category", category: category.slug });
  const { id } = await saveMenuItem(OPERATOR, { label: "Blog", kind: "url", url: "blog.example" });
  await expect(
    saveMenuItem(OPERATOR, { label: "Bad", kind: "url", url: "javascript:alert(1)" }),
  ).rejects.toThrow("Only http");
  await moveMenuItem(OPERATOR, id, -1);
  await editCategory(OPERATOR, { id: category.id, name: "Topic" });

  expect(await menuAt("/articles/rules")).toEqual([
    "/categories",
    "/resources",
    "/add-page",
    "/about",
    "/users",
    "*/articles/rules",
    "https://blog.example/",
    "/category/topic",
  ]);
  expect(await menuAt("/category/below")).toContain("*/category/topic");
  await Promise.all([
    removeArticles(OPERATOR, [article.id]),
    removeCategories(OPERATOR, [category.id]),
  ]);
  expect(await menuAt("/categories")).toEqual([
    "*/categories",
    "/resources",
    "/add-page",
    "/about",
    "/users",
    "https://blog.example/",
  ]);
  expect((await site.request("/articles/rules")).status).toBe(404);
  await restoreFromTrash(OPERATOR, await trashIds());
  expect(await menuAt("/")).toHaveLength(8);
});

test("the site's name and tagline come from the settings", async () => {
  await saveSettings(OPERATOR, { name: "Seed & Spade", tagline: "Links for gardeners" });
  expect(visibleText((await site.request("/")).body)).toMatch(
    /Seed &amp; Spade.*Links for gardeners/,
  );
  expect((await site.request("/about")).body).toContain("<title>About · Seed &amp; Spade</title>");
});

test("a merged page's address redirects for good", async () => {
  const category = await makeCategory("A");
  const [kept, duplicate] = [
    await makePage("Kept", [category]),
    await makePage("Duplicate", [category]),
  ];
  await mergePages(OPERATOR, [duplicate.id], { target: String(kept.id) });
  expect(await site.request(`/page/${duplicate.id}`)).toMatchObject({
    status: 308,
    headers: { location: `/page/${kept.id}` },
  });
});
