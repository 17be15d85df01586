"use server";

import { confirmEmail } from "@/lib/accounts/confirm-email";
import { isMember } from "@/lib/auth/actor";
import { runAction } from "@/lib/http/run-action";
import type { FormState } from "@/lib/input/form";
import { paths } from "@/lib/paths";

export async function confirmEmailAction(_previous: FormState, data: FormData): Promise<FormState> {
  return runAction(data, async (actor, input) => {
    await confirmEmail(String(input.token));
    return {
      to: isMember(actor) ? paths.profile() : paths.home(),
      notice: "Your email address is confirmed.",
    };
  });
}
