import { readFile, stat } from "node:fs/promises";
import { resolve } from "node:path";
import { codeOf, reasonOf, Refusal } from "@/lib/errors";
import { LIMITS } from "@/lib/limits";

const REASONS: Record<string, string> = {
  ENOENT: "there is no such file",
  EISDIR: "it is a folder",
  EACCES: "permission is denied",
};

export async function readInputFile(file: string): Promise<Buffer> {
  // `npm run` moves to the project's root, but the path was typed somewhere else.
  const typedIn = process.env.npm_lifecycle_event === "rango" ? process.env.INIT_CWD : undefined;
  const path = resolve(typedIn ?? ".", file);
  try {
    if ((await stat(path)).size > LIMITS.importFile) {
      throw new Error(`it is over the limit of ${LIMITS.importFile / 1024 / 1024} MB`);
    }
    return await readFile(path);
  } catch (error) {
    throw new Refusal(
      "invalid",
      `Cannot read ${file}: ${REASONS[codeOf(error) ?? ""] ?? reasonOf(error)}.`,
    );
  }
}
