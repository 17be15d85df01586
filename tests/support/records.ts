import { expect } from "vitest";
import { addUser } from "@/lib/accounts/add-user";
import { checkCredentials, currentProof } from "@/lib/accounts/check-credentials";
import { startSession } from "@/lib/accounts/sessions";
import { OPERATOR, type Actor, type Role } from "@/lib/auth/actor";
import { addCategory } from "@/lib/categories/add-category";
import { appointEditor } from "@/lib/categories/editors";
import { db } from "@/lib/db/client";
import { addPage } from "@/lib/pages/add-page";
import { removeListings } from "@/lib/pages/remove-listings";
import { importLinks, type ImportOptions } from "@/lib/transfer/import/import-links";
import { readMarkdown } from "@/lib/transfer/readers/markdown/read-markdown";
import { PASSWORD } from "./rango";

export function makeUser(username: string, role: Role = "member") {
  return addUser(OPERATOR, {
    username,
    email: `${username}@test.example`,
    password: PASSWORD,
    role,
  });
}

export function makeCategory(name: string, parent?: { slug: string }, actor: Actor = OPERATOR) {
  return addCategory(actor, { name, parent: parent?.slug });
}

export function makePage(
  title: string,
  categories: { slug: string }[],
  actor: Actor = OPERATOR,
  tags?: object[],
) {
  const url = `https://test.example/${encodeURIComponent(title)}`;
  return addPage(actor, { title, url, categories: categories.map(({ slug }) => slug), tags });
}

export function importMarkdown(text: string, options: Partial<ImportOptions> = {}) {
  return importLinks(OPERATOR, readMarkdown(text), { source: "test", ...options });
}

export function times<Result>(count: number, make: (index: number) => Result) {
  return Array.from({ length: count }, (_, index) => make(index));
}

/** Every stored count, copy and path equals what the rows that it comes from say. */
export async function expectConsistent() {
  const faults = await db().$queryRaw`
    SELECT 'page count' AS fault, id FROM category c
    WHERE page_count <> (SELECT count(*) FROM listing WHERE category_id = c.id AND visible)
    UNION ALL SELECT 'total', id FROM category c
    WHERE total_pages <> (SELECT sum(page_count) FROM category WHERE c.id = ANY(lineage))
    UNION ALL SELECT 'likes', id FROM category c
    WHERE likes <> (SELECT count(*) FROM category_like WHERE category_id = c.id)
    UNION ALL SELECT 'lineage', c.id FROM category c LEFT JOIN category p ON p.id = c.parent_id
    WHERE c.lineage <> coalesce(p.lineage, '{}') || c.id OR NOT starts_with(c.tree_key, coalesce(p.tree_key, ''))
    UNION ALL SELECT 'visible below hidden', c.id FROM category c JOIN category p ON p.id = c.parent_id
    WHERE c.visible AND NOT p.visible
    UNION ALL SELECT 'listing in hidden category', page_id FROM listing l JOIN category c ON c.id = category_id
    WHERE l.visible AND NOT c.visible
    UNION ALL SELECT 'listing copy', p.id FROM listing l JOIN page p ON p.id = page_id
    WHERE (l.views, l.sort_key, l.page_visible) <> (p.views, p.sort_key, p.visible)
    UNION ALL SELECT 'listed page in trash', p.id FROM listing l JOIN page p ON p.id = page_id
    WHERE l.trash_id IS NULL AND p.trash_id IS NOT NULL
    UNION ALL SELECT 'listing in trashed category', l.id FROM listing l JOIN category c ON c.id = category_id
    WHERE l.trash_id IS NULL AND c.trash_id IS NOT NULL
    UNION ALL SELECT 'published but hidden', id FROM listing WHERE status = 'published' AND trash_id IS NULL AND NOT visible
    UNION ALL SELECT 'pending outside the queue', l.id FROM listing l LEFT JOIN submission s ON s.listing_id = l.id
    WHERE l.trash_id IS NULL AND l.status <> coalesce(s.status, 'published')
    UNION ALL SELECT 'page without listings', id FROM page p WHERE NOT EXISTS (SELECT FROM listing WHERE page_id = p.id)
    UNION ALL SELECT 'tag count', id FROM tag t
    WHERE page_count <> (SELECT count(*) FROM page_tag JOIN page p ON p.id = page_id WHERE tag_id = t.id AND p.visible)
    UNION ALL SELECT 'not indexed', coalesce(id, page_id) FROM page FULL JOIN page_search ON page_id = id
    WHERE id IS NULL OR page_id IS NULL
    UNION ALL SELECT 'waiting to be indexed', page_id FROM search_backlog
    UNION ALL SELECT 'page in no category', id FROM page p
    WHERE visible AND NOT EXISTS (SELECT FROM listing WHERE page_id = p.id AND visible)`;
  expect(faults).toEqual([]);
}

export async function listingOf(pageId: number, category: { id: number }) {
  return (await db().listing.findFirstOrThrow({ where: { pageId, categoryId: category.id } })).id;
}

export async function unlist(actor: Actor, pageId: number, category: { id: number }) {
  return removeListings(actor, [await listingOf(pageId, category)]);
}

export async function makeEditor(username: string, category: { id: number }) {
  const member = await makeUser(username);
  await appointEditor(OPERATOR, [category.id], { user: username });
  return { ...member, editorOf: [category.id] };
}

export async function trashIds() {
  return (await db().trashEntry.findMany({ orderBy: { id: "asc" } })).map(({ id }) => id);
}

export async function openSession(userId: number, userAgent?: string) {
  return (await startSession(await currentProof(userId), userAgent)) ?? "";
}

export async function userIdFor(credentials: object) {
  return (await checkCredentials(credentials))?.userId ?? null;
}
