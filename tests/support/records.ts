import { expect } from "vitest";
import { addUser } from "@/lib/accounts/add-user";
import { checkCredentials, currentProof } from "@/lib/accounts/check-credentials";
import { startSession } from "@/lib/accounts/sessions";
import { OPERATOR, type Actor, type Role } from "@/lib/auth/actor";
import { addCategory } from "@/lib/categories/add-category";
import { appointEditor } from "@/lib/categories/editors";
import { db } from "@/lib/db/client";
import { findInconsistencies } from "@/lib/db/consistency";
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

export async function expectConsistent() {
  expect(await findInconsistencies()).toEqual([]);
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
