import { once } from "node:events";
import { PassThrough, Readable } from "node:stream";
import type { Actor } from "@/lib/auth/actor";
import { authorize } from "@/lib/auth/policy";
import { parseInput } from "@/lib/input/parse";
import type { ExportFormat } from "../formats";
import { exportSchema } from "../schema";
import { exportDirectory } from "./export-directory";

/** An export as a response's body. It resolves at the first bytes, so that a refusal can still get its status. */
export async function openExport(
  actor: Actor,
  input: unknown,
): Promise<{ format: ExportFormat; body: ReadableStream }> {
  authorize(actor, "directory:export");
  const options = parseInput(exportSchema, input);
  const output = new PassThrough();
  exportDirectory(actor, options, output).then(
    () => output.end(),
    (error: Error) => output.destroy(error),
  );
  await once(output, "readable");

  async function* chunks(): AsyncGenerator<Buffer> {
    // Without the mark, Excel reads UTF-8 as a Windows code page.
    if (options.format === "csv") yield Buffer.from("\uFEFF");
    yield* output;
  }
  const body = Readable.from(chunks()).once("close", () => output.destroy());
  return { format: options.format, body: Readable.toWeb(body) as ReadableStream };
}
