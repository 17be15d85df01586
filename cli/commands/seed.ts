import type { Command } from "commander";
import { OPERATOR } from "@/lib/auth/actor";
import { formatCount } from "@/lib/format";
import { seed } from "@/lib/starter/seed";
import { withDatabase } from "../with-database";

export function addSeedCommand(program: Command): void {
  program
    .command("seed")
    .description("add whatever of the starter directory is missing")
    .action(async () => {
      const { added } = await withDatabase(() => seed(OPERATOR));
      console.log(added > 0 ? `Added ${formatCount(added, "page")}.` : "There was nothing to add.");
    });
}
