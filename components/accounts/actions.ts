"use server";

import { signOut } from "@/lib/auth/session";
import { runAction } from "@/lib/http/run-action";
import type { FormState } from "@/lib/input/form";
import { paths } from "@/lib/paths";

export async function signOutAction(_previous: FormState, data: FormData): Promise<FormState> {
  return runAction(data, async () => {
    await signOut();
    return { to: paths.home(), notice: "You are signed out." };
  });
}
