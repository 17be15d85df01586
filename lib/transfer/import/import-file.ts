import type { Actor } from "@/lib/auth/actor";
import type { Source } from "../files/source";
import { readFile, type ReadOptions } from "../readers/read-file";
import { importLinks, type ImportOptions } from "./import-links";
import type { ImportReport } from "./link";

export type FileOptions = ReadOptions & Omit<ImportOptions, "source">;

export async function importFile(
  actor: Actor,
  source: Source,
  options: FileOptions = {},
): Promise<ImportReport> {
  return importLinks(actor, await readFile(source, options), { ...options, source: source.name });
}
