"use client";

import type { ReactNode } from "react";
import { Form } from "@/components/forms/form";
import { Checkbox, TextInput, VERBATIM } from "@/components/forms/inputs";
import { PASSWORD_LENGTH, registerSchema, setupSchema, signInSchema } from "@/lib/accounts/schema";
import type { FormAction } from "@/lib/input/form";

interface Props {
  action: FormAction;
  /** Where to go afterwards. */
  next: string;
}

function NewAccountFields(): ReactNode {
  return (
    <>
      <TextInput
        name="username"
        label="Username"
        hint="Shown beside what you add. It cannot be changed."
        autoComplete="username"
        {...VERBATIM}
      />
      <TextInput
        name="email"
        label="Email"
        hint="Never shown to others."
        inputMode="email"
        autoComplete="email"
        {...VERBATIM}
      />
      <TextInput
        name="password"
        label="Password"
        hint={`At least ${PASSWORD_LENGTH.min} characters. A few unrelated words work well.`}
        type="password"
        autoComplete="new-password"
      />
    </>
  );
}

export function SignInForm({ action, next }: Props): ReactNode {
  return (
    <Form
      action={action}
      schema={signInSchema}
      hidden={{ next }}
      submitLabel="Sign in"
      pendingLabel="Signing in…"
    >
      <TextInput name="username" label="Username or email" autoComplete="username" {...VERBATIM} />
      <TextInput name="password" label="Password" type="password" autoComplete="current-password" />
    </Form>
  );
}

export function RegisterForm({ action, next }: Props): ReactNode {
  return (
    <Form
      action={action}
      schema={registerSchema}
      hidden={{ next }}
      submitLabel="Register"
      pendingLabel="Registering…"
    >
      <NewAccountFields />
    </Form>
  );
}

export function SetupForm({
  action,
  token,
  hasStarter,
}: {
  action: FormAction;
  token: string;
  hasStarter: boolean;
}): ReactNode {
  return (
    <Form
      action={action}
      schema={setupSchema}
      hidden={{ token }}
      submitLabel="Create admin"
      pendingLabel="Creating…"
    >
      <NewAccountFields />
      {hasStarter && (
        <Checkbox
          name="removeStarter"
          label="Remove the starter directory"
          hint="The sample categories and sites go. Anything that was added or imported stays."
        />
      )}
    </Form>
  );
}
