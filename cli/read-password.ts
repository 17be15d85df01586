import { text } from "node:stream/consumers";
import { Refusal } from "@/lib/errors";

/** From a prompt, or from standard input when piped. Never from an argument, which `ps` would show. */
export async function readPassword(): Promise<string> {
  if (!process.stdin.isTTY) return (await text(process.stdin)).replace(/\r?\n$/, "");

  const { default: prompt } = await import("@inquirer/password");
  const ask = (message: string) =>
    prompt({ message }, { output: process.stderr }).catch(() => {
      throw new Refusal("invalid", "Cancelled.");
    });
  const password = await ask("Password:");
  if (password !== (await ask("Once more:"))) throw new Refusal("invalid", "The passwords differ.");
  return password;
}
