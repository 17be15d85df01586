"use client";

import type { ReactNode } from "react";
import { Select } from "@/components/forms/choice-inputs";
import { Form } from "@/components/forms/form";
import { TextInput } from "@/components/forms/inputs";
import { apiTokenSchema, TOKEN_ACCESS } from "@/lib/accounts/schema";
import type { FormAction } from "@/lib/input/form";

export function ApiTokenForm({ action }: { action: FormAction }): ReactNode {
  return (
    <Form
      action={action}
      schema={apiTokenSchema}
      submitLabel="Create token"
      pendingLabel="Creating…"
    >
      <TextInput
        name="name"
        label="Name"
        hint="What will use it, so that you know which to revoke."
        autoComplete="off"
      />
      <Select name="access" label="Access" choices={TOKEN_ACCESS} />
    </Form>
  );
}
