import type { Command } from "commander";
import { addApiToken } from "@/lib/accounts/api-tokens";
import { OPERATOR } from "@/lib/auth/actor";
import { withDatabase } from "../with-database";

export function addTokenCommands(program: Command): void {
  program
    .command("token")
    .description("manage API tokens")
    .command("add")
    .description("print a new API token for a user")
    .argument("<name>", "the user's name")
    .option("--label <text>", "what their profile calls the token", "Command line")
    .option("--read-only", "the token cannot write")
    .action(
      async (username: string, { label, readOnly }: { label: string; readOnly?: boolean }) => {
        console.log(
          await withDatabase(() =>
            addApiToken(OPERATOR, username, { name: label, access: readOnly ? "read" : "write" }),
          ),
        );
      },
    );
}
