import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import type { TestContext } from "vitest";

/** The path of a server that .ci/run installs. Elsewhere a test skips without it, and in CI it fails. */
export function requireProgram({ skip }: Pick<TestContext, "skip">, name: string) {
  const folders = [...(process.env.PATH ?? "").split(delimiter), "/usr/sbin"];
  const path = folders.map((folder) => join(folder, name)).find((file) => existsSync(file));
  if (path) return path;
  if (process.env.CI) throw new Error(`${name} is not installed.`);
  return skip(`${name} is not installed; .ci/run installs it`);
}
