import { Option, type Command } from "commander";
import { OPERATOR } from "@/lib/auth/actor";
import { exportJson } from "@/lib/transfer/export/export-json";
import { withDatabase } from "../with-database";

export function addExportCommand(program: Command): void {
  program
    .command("export")
    .description("write the directory to standard output")
    .addOption(new Option("--format <format>", "what to write").choices(["json"]).default("json"))
    .action(() => withDatabase(() => exportJson(OPERATOR, process.stdout)));
}
