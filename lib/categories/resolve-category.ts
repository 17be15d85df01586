import type { Transaction } from "@/lib/db/client";
import { Refusal } from "@/lib/errors";
import { formatList, formatPath } from "@/lib/format";
import { foldCase, sortKeyOf } from "@/lib/text/fold";
import type { Category } from "./category";
import { requireCategory, withExactSlug } from "./find-category";
import { pathSql } from "./path-sql";

// Without JavaScript, and at the command line, people type a category: its slug, name or path.

interface Match {
  id: number;
  path: string[];
}

async function findMatches(tx: Transaction, reference: string): Promise<Match[]> {
  const names = reference.split(/\s*[>›]\s*/);
  const bySlug = await withExactSlug(tx, reference);
  const candidates = await tx.$queryRaw<Match[]>`
    SELECT c.id, ${pathSql("c")} AS path FROM category c
    WHERE c.visible AND (c.id = ${bySlug?.id ?? 0}
      OR c.sort_key IN (${sortKeyOf(reference)}, ${sortKeyOf(names.at(-1) ?? "")}))
    ORDER BY c.tree_key`;
  if (bySlug) return candidates.filter(({ id }) => id === bySlug.id);

  // A name can itself hold ">", so both sides are spaced alike before they are compared.
  const spelling = (path: string[]) => foldCase(path.join(">").replace(/\s*[>›]\s*/g, ">"));
  const wanted = spelling(names);
  const fromTop = candidates.filter(({ path }) => spelling(path) === wanted);
  return fromTop.length > 0
    ? fromTop
    : candidates.filter(({ path }) => spelling(path).endsWith(`>${wanted}`));
}

async function findOnlyMatch(
  tx: Transaction,
  reference: string,
  field: string,
): Promise<Match | undefined> {
  const matches = await findMatches(tx, reference);
  if (matches.length <= 1) return matches[0];
  const examples = matches.slice(0, 3).map(({ path }) => `“${formatPath(path)}”`);
  throw Refusal.at(
    field,
    "invalid",
    `Several categories are called “${reference}”, such as ${formatList(examples)}. Enter the whole path.`,
  );
}

/** The names from the top down to the category that `reference` means, if there is one. */
export async function findCategoryPath(
  tx: Transaction,
  reference: string,
  field: string,
): Promise<string[] | undefined> {
  return (await findOnlyMatch(tx, reference, field))?.path;
}

/** The category that the input `field` means. */
export async function resolveCategory(
  tx: Transaction,
  reference: string,
  field: string,
): Promise<Category> {
  const match = await findOnlyMatch(tx, reference, field);
  if (match) return requireCategory(tx, match.id);
  throw Refusal.at(
    field,
    "invalid",
    `There is no category “${reference}”. Check its spelling, or add it first.`,
  );
}
