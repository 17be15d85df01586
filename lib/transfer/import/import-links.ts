import type { Actor } from "@/lib/auth/actor";
import { authorize } from "@/lib/auth/policy";
import { findCategoryPath } from "@/lib/categories/resolve-category";
import { addCategorySchema } from "@/lib/categories/schema";
import { recount } from "@/lib/categories/tree";
import type { Transaction } from "@/lib/db/client";
import { write, type Write } from "@/lib/db/write";
import { Refusal } from "@/lib/errors";
import { parseInput } from "@/lib/input/parse";
import { LIMITS } from "@/lib/limits";
import { cleanLine } from "@/lib/text/clean";
import { pruneTrash } from "@/lib/trash/reuse";
import { CategoryIndex } from "./category-index";
import { createLinkCleaner, type CleanLink } from "./clean-link";
import type { Folder, FoundLink, ImportReport } from "./link";
import { storeBatch, type ImportRun } from "./store-batch";

export interface ImportOptions {
  /** What the audit log calls this import. */
  source: string;
  /** A category to put everything below. It is made if it does not exist. */
  into?: string;
  dryRun?: boolean;
  starter?: boolean;
  onProgress?: (read: number) => void;
}

const BATCH_SIZE = 2000;
const UNSORTED = { name: "Unsorted", description: "" };

async function foldersOf(tx: Transaction, into: string | undefined): Promise<Required<Folder>[]> {
  if (!into?.trim()) return [];
  const typed = into.split(">");
  let names = typed;
  // The longest start of the path that exists is used, and the rest is made below it.
  for (let length = typed.length; length > 0 && names === typed; length--) {
    const found = await findCategoryPath(tx, cleanLine(typed.slice(0, length).join(">")), "into");
    if (found) names = [...found, ...typed.slice(length)];
  }
  return names.map((name) => parseInput(addCategorySchema, { name }));
}

function placeBelow(base: Required<Folder>[], link: CleanLink): CleanLink {
  const folders = [...base, ...link.folders];
  if (folders.length > LIMITS.categoryDepth) {
    throw new Refusal(
      "invalid",
      `Line ${link.line} is ${folders.length} categories deep, and the limit is ${LIMITS.categoryDepth}. Nothing was imported.`,
    );
  }
  return { ...link, folders: folders.length > 0 ? folders : [UNSORTED] };
}

/** The import itself, for a service that is already inside `write`. */
export async function storeLinks(
  { tx, record }: Write,
  links: Iterable<FoundLink>,
  options: ImportOptions,
): Promise<ImportReport> {
  const report: ImportReport = { read: 0, added: 0, merged: 0, skipped: [], warnings: [] };
  const categories = await CategoryIndex.load(tx);
  const blockedHosts = new Set((await tx.blockedHost.findMany()).map(({ host }) => host));
  const run: ImportRun = {
    tx,
    categories,
    report,
    blockedHosts,
    starter: !!options.starter,
    grown: new Set(),
  };
  const base = await foldersOf(tx, options.into);
  const clean = createLinkCleaner(report);

  let batch: CleanLink[] = [];
  for (const found of links) {
    report.read++;
    const link = clean(found);
    if (link) batch.push(placeBelow(base, link));
    if (batch.length < BATCH_SIZE) continue;
    await storeBatch(run, batch);
    batch = [];
    options.onProgress?.(report.read);
  }
  await storeBatch(run, batch);
  report.skipped.sort((a, b) => a.line - b.line);
  if (run.grown.size === 0) return report;

  // Until the statistics know of the new rows, queries are planned for the tables as they were.
  if (!options.dryRun) await tx.$executeRaw`ANALYZE category, page, page_search, listing`;
  await recount(tx, [...run.grown]);
  await pruneTrash(tx);
  const after = {
    added: report.added,
    merged: report.merged,
    skipped: report.skipped.length,
    categories: categories.created,
  };
  record({ action: "import", type: "directory", id: null, label: options.source, after });
  return report;
}

/** Adds links to the directory, all or nothing. Pages that it knows keep their text. */
export async function importLinks(
  actor: Actor,
  links: Iterable<FoundLink>,
  options: ImportOptions,
): Promise<ImportReport> {
  authorize(actor, "directory:import");
  return write(actor, (context) => storeLinks(context, links, options), {
    bulk: true,
    dryRun: options.dryRun,
  });
}
