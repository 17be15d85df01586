import { basename } from "node:path";
import { Option, type Command } from "commander";
import { OPERATOR } from "@/lib/auth/actor";
import { Refusal } from "@/lib/errors";
import { formatCount, formatNumber } from "@/lib/format";
import { decodeFile } from "@/lib/transfer/import/decode";
import { importLinks } from "@/lib/transfer/import/import-links";
import type { ImportReport, Remark } from "@/lib/transfer/import/link";
import { readInputFile } from "../input-file";
import { withDatabase } from "../with-database";

interface Flags {
  dryRun?: boolean;
  into?: string;
  encoding?: string;
  json?: boolean;
}

function describe(
  { read, added, merged, skipped, warnings }: ImportReport,
  dryRun?: boolean,
): string {
  const remark = (kind: string) => (item: Remark) =>
    `${kind}, line ${item.line}: ${item.value}: ${item.reason}`;
  return [
    ...skipped.map(remark("Skipped")),
    ...warnings.map(remark("Warning")),
    `Read ${formatCount(read, "link")}: ${formatNumber(added)} added, ${formatNumber(merged)} already known, ${formatNumber(skipped.length)} skipped.`,
    ...(dryRun ? ["This was a dry run: nothing was saved."] : []),
  ].join("\n");
}

async function importFile(file: string, { dryRun, into, encoding, json }: Flags): Promise<void> {
  const text = decodeFile(await readInputFile(file), encoding);
  // Loaded only now, to keep the parser out of the running site's memory.
  const { readMarkdown } = await import("@/lib/transfer/markdown/read-markdown");
  // Parsed before the import begins, because members' edits wait while it runs.
  const links = [...readMarkdown(text)];
  const onProgress = (read: number) =>
    console.error(`${formatNumber(read)} of ${formatCount(links.length, "link")}...`);
  const report = await withDatabase(() =>
    importLinks(OPERATOR, links, { source: basename(file), into, dryRun, onProgress }),
  );

  console.log(json ? JSON.stringify(report) : describe(report, dryRun));
  if (report.added + report.merged === 0) {
    const reason =
      report.read > 0
        ? "has no web links that could be imported"
        : "has no web links in Markdown lists or tables";
    throw new Refusal("invalid", `${file} ${reason}.`);
  }
}

export function addImportCommand(program: Command): void {
  program
    .command("import")
    .description("add the links of a Markdown list; repeating it changes nothing")
    .argument("<file>")
    .option("--dry-run", "report what would happen, and save nothing")
    .option("--into <category>", 'put everything below this slug, name or "Parent > Child" path')
    .addOption(new Option("--format <format>", "the file's format").choices(["markdown"]))
    .option("--encoding <name>", "the file's encoding, when it is not Unicode")
    .option("--json", "print the report as JSON")
    .action(importFile);
}
