import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { TestContext } from "vitest";
import { ROOT } from "./rango";

/** A file of the sample collection beside the clone. Others own those files, so a clone has none. */
export function sharedFile({ skip }: TestContext, name: string) {
  const folder = join(ROOT, "..", "shared");
  skip(!existsSync(folder), "the sample collection in ../shared is not part of a clone");
  return join(folder, name);
}

export function sharedTable(context: TestContext, name: string) {
  const [, ...rows] = readFileSync(sharedFile(context, name), "utf8").split("\n").filter(Boolean);
  return rows.map((row) => row.split("\t") as [string, string, ...string[]]);
}
