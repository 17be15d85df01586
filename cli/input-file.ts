import { createReadStream } from "node:fs";
import { access, constants, stat } from "node:fs/promises";
import { basename, resolve } from "node:path";
import { codeOf, reasonOf, Refusal } from "@/lib/errors";
import { LIMITS } from "@/lib/limits";
import { sourceOf, startOf, type Source } from "@/lib/transfer/files/source";

const REASONS: Record<string, string> = {
  ENOENT: "there is no such file or folder",
  EISDIR: "it is a folder",
  EACCES: "permission is denied",
  ENOSPC: "the disk is full",
};

/** Runs `work` on the path that was typed, and words a failure of the file system. */
export async function withPath<Result>(
  verb: "read" | "write",
  file: string,
  work: (path: string) => Promise<Result>,
): Promise<Result> {
  // `npm run` moves to the project's root, but the path was typed somewhere else.
  const typedIn = process.env.npm_lifecycle_event === "rango" ? process.env.INIT_CWD : undefined;
  try {
    return await work(resolve(typedIn ?? ".", file));
  } catch (error) {
    if (!(error instanceof Error && "syscall" in error)) throw error;
    throw new Refusal(
      "invalid",
      `Cannot ${verb} ${file}: ${REASONS[codeOf(error) ?? ""] ?? reasonOf(error)}.`,
    );
  }
}

export function openInputFile(file: string): Promise<Source> {
  return withPath("read", file, async (path) => {
    await access(path, constants.R_OK);
    const found = await stat(path);
    const source = { name: basename(path), bytes: () => createReadStream(path) };
    // A pipe can be read only once.
    const piped = found.isFile() ? null : await startOf(source, LIMITS.importFile + 1);
    if ((piped?.length ?? found.size) > LIMITS.importFile) {
      throw new Refusal(
        "invalid",
        `${file} is over the limit of ${LIMITS.importFile / 1024 / 1024} MB.`,
      );
    }
    return piped ? sourceOf(source.name, piped) : source;
  });
}
