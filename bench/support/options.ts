import { parseArgs } from "node:util";
import { Workshop } from "./workshop";

interface Options {
  shop: Workshop;
  seconds?: number;
  isChosen: (name: string) => boolean;
}

/** `[FOLDER] [--seconds N] [--only PATTERN] [--keep DIR]`. With DIR, the next run finds the pages imported. */
export function readOptions(): Options {
  const { positionals, values } = parseArgs({
    allowPositionals: true,
    options: { seconds: { type: "string" }, only: { type: "string" }, keep: { type: "string" } },
  });
  return {
    shop: new Workshop(positionals[0], values.keep),
    seconds: Number(values.seconds) || undefined,
    isChosen: (name) => new RegExp(values.only ?? "", "i").test(name),
  };
}
