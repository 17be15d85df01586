import { sql } from "@/lib/db/client";
import { formatCount } from "@/lib/format";
import { ABOUT_SLUG, paths } from "@/lib/paths";
import { removeArticles, saveArticle } from "@/lib/site/articles";
import { containing } from "../conditions";
import { date, longText, text } from "../fields";
import { RESTORABLE } from "../previews";
import { defineResource, type Resource } from "../resource";

export const articles: Resource = defineResource({
  key: "articles",
  title: "Articles",
  nouns: ["article", "articles"],
  audited: "article",
  empty: "Write one, then point a menu item to it.",

  from: sql`article a`,
  id: "a.id",
  label: "a.title",
  version: "a.version",
  where: sql`a.trash_id IS NULL`,

  fields: {
    title: text("Title", "a.title", { sort: true, input: { control: "text" } }),
    slug: text("Slug", "a.slug", {
      sort: true,
      input: {
        control: "slug",
        from: "title",
        optional: true,
        hint: "The article is at /articles/<slug>. Former slugs keep redirecting, and About always stays at /about.",
      },
    }),
    body: longText("Text", "a.body", {
      input: {
        control: "textarea",
        rows: 18,
        hint: "Markdown. HTML is shown as text, and pictures as links.",
      },
    }),
    updated: date("Updated", "a.updated_at", { sort: true }),
  },
  columns: ["title", "slug", "updated"],
  sort: "title",
  search: (typed) => containing(typed, "a.title", "a.body"),
  choice: { value: "a.slug" },

  create: { needs: "site:edit", save: saveArticle },
  edit: { needs: "site:edit", save: saveArticle },
  actions: {
    trash: {
      label: "Move to trash",
      needs: "site:edit",
      applies: (_actor, row) => row.slug !== ABOUT_SLUG,
      preview: () => [
        "Its address stops answering, and menu items that point to it are hidden.",
        RESTORABLE,
      ],
      run: async (actor, ids) =>
        `Moved ${formatCount(await removeArticles(actor, ids), "article")} to the trash.`,
    },
  },
  related: [{ title: "Menu items", resource: "navigation", filter: "article" }],
  links: (row) => [{ label: "View on site", href: paths.article(String(row.slug)) }],
});
