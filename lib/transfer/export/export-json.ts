import { Readable, type Writable } from "node:stream";
import { pipeline } from "node:stream/promises";
import type { Actor } from "@/lib/auth/actor";
import { authorize } from "@/lib/auth/policy";
import { db, type Transaction } from "@/lib/db/client";
import { readCategories, readPageBatches } from "./snapshot";

const FORMAT_VERSION = 1;
const DAY_MS = 86_400_000;

const asLines = (records: unknown[]) =>
  records.map((record) => `\n${JSON.stringify(record)}`).join(",");

async function* jsonChunks(tx: Transaction): AsyncGenerator<string> {
  yield `{"version":${FORMAT_VERSION},\n"categories":[${asLines(await readCategories(tx))}\n],\n"pages":[`;
  let separator = "";
  for await (const pages of readPageBatches(tx)) {
    yield separator + asLines(pages);
    separator = ",";
  }
  yield "\n]}\n";
}

/** Streams the directory as it was at one moment, a record to a line. */
export async function exportJson(actor: Actor, output: Writable): Promise<void> {
  authorize(actor, "directory:export");
  await db().$transaction(
    (tx) => pipeline(Readable.from(jsonChunks(tx), { highWaterMark: 1 }), output, { end: false }),
    {
      isolationLevel: "RepeatableRead",
      timeout: DAY_MS,
    },
  );
}
