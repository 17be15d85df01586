"use client";

import type { ReactNode } from "react";
import { Form } from "@/components/forms/form";
import { TextInput, VERBATIM } from "@/components/forms/inputs";
import { requestResetSchema, resetPasswordSchema } from "@/lib/accounts/schema";
import type { FormAction } from "@/lib/input/form";
import { AccountHint, NewPassword } from "./password-fields";

export function RequestResetForm({ action }: { action: FormAction }): ReactNode {
  return (
    <Form
      action={action}
      schema={requestResetSchema}
      submitLabel="Send the link"
      pendingLabel="Sending…"
    >
      <TextInput name="email" label="Email" inputMode="email" autoComplete="email" {...VERBATIM} />
    </Form>
  );
}

export function ResetPasswordForm({
  action,
  token,
  username,
}: {
  action: FormAction;
  token: string;
  username: string;
}): ReactNode {
  return (
    <Form
      action={action}
      schema={resetPasswordSchema}
      hidden={{ token }}
      submitLabel="Set password"
      pendingLabel="Saving…"
    >
      <AccountHint username={username} />
      <NewPassword label="New password" />
    </Form>
  );
}
