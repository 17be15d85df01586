import type { Command } from "commander";
import { withDatabase } from "../with-database";

export function addMigrateCommand(program: Command): void {
  program
    .command("migrate")
    .description("bring the database up to date, as every other command also does")
    .action(async () => {
      const applied = await withDatabase(async ({ migrations }) => migrations);
      console.log(
        applied.map((name) => `Applied ${name}`).join("\n") || "The database is up to date.",
      );
    });
}
