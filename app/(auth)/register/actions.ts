"use server";

import { register } from "@/lib/accounts/register";
import { signIn } from "@/lib/auth/session";
import { runAction } from "@/lib/http/run-action";
import type { FormState } from "@/lib/input/form";
import { localPath } from "@/lib/paths";

export async function registerAction(_previous: FormState, data: FormData): Promise<FormState> {
  return runAction(data, async (_actor, input) => {
    const { username } = await register(input);
    await signIn(input);
    return {
      to: localPath(input.next),
      notice: `Welcome, ${username}. You can now add pages and categories.`,
    };
  });
}
