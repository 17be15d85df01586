import { Option, type Command } from "commander";
import { OPERATOR } from "@/lib/auth/actor";
import type { ExportOptions } from "@/lib/transfer/export/export-directory";
import { EXPORT_FORMATS } from "@/lib/transfer/formats";
import { withDatabase } from "../with-database";

async function runExport(options: ExportOptions): Promise<void> {
  const { exportDirectory } = await import("@/lib/transfer/export/export-directory");
  await withDatabase(() => exportDirectory(OPERATOR, options, process.stdout));
}

export function addExportCommand(program: Command): void {
  program
    .command("export")
    .description("write the directory to standard output")
    .addOption(
      new Option("--format <format>", "what to write")
        .choices(Object.keys(EXPORT_FORMATS))
        .default("json"),
    )
    .option(
      "--category <category>",
      'only this slug, name or "Parent > Child" path, and what is below it',
    )
    .action(runExport);
}
