"use server";

import { signIn } from "@/lib/auth/session";
import { runAction } from "@/lib/http/run-action";
import type { FormState } from "@/lib/input/form";
import { localPath } from "@/lib/paths";

export async function signInAction(_previous: FormState, data: FormData): Promise<FormState> {
  return runAction(data, async (_actor, input) => {
    await signIn(input);
    return { to: localPath(input.next), notice: "You are signed in." };
  });
}
