"use server";

import { resetPassword } from "@/lib/accounts/reset-password";
import { signInAfresh } from "@/lib/auth/session";
import { runAction } from "@/lib/http/run-action";
import type { FormState } from "@/lib/input/form";
import { paths } from "@/lib/paths";

export async function resetPasswordAction(
  _previous: FormState,
  data: FormData,
): Promise<FormState> {
  return runAction(data, async (_actor, input) => {
    await signInAfresh(await resetPassword(input), input.password);
    return { to: paths.home(), notice: "Your password is set, and you are signed in." };
  });
}
