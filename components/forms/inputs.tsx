"use client";

import type { ComponentProps, ReactNode } from "react";
import { controlAttributes, Field, type FieldText } from "./field";
import { useField } from "./form-context";

type InputProps = FieldText & Omit<ComponentProps<"input">, "name">;

/** For names and addresses, which a phone must not capitalise or correct. */
export const VERBATIM = { autoCapitalize: "none", autoCorrect: "off", spellCheck: false } as const;

export function TextInput({
  name,
  label,
  hint,
  optional,
  defaultValue,
  ...input
}: InputProps): ReactNode {
  const text = { name, label, hint, optional };
  const { error, returned, registration } = useField(name);
  return (
    <Field {...text} error={error}>
      <input
        dir="auto"
        className="input"
        {...input}
        {...controlAttributes(text, error)}
        {...registration}
        defaultValue={returned ? returned[0] : defaultValue}
      />
    </Field>
  );
}

export function TextArea({
  defaultValue,
  rows = 4,
  ...text
}: FieldText & { defaultValue?: string; rows?: number }): ReactNode {
  const { error, returned, registration } = useField(text.name);
  return (
    <Field {...text} error={error}>
      <textarea
        dir="auto"
        rows={rows}
        className="input"
        {...controlAttributes(text, error)}
        {...registration}
        defaultValue={returned ? returned[0] : defaultValue}
      />
    </Field>
  );
}

export function Checkbox({
  defaultChecked,
  ...text
}: FieldText & { defaultChecked?: boolean }): ReactNode {
  const { returned } = useField(text.name);
  const { id, "aria-describedby": describedBy } = controlAttributes(text);
  return (
    <div className="grid grid-cols-[auto_1fr] gap-x-2.5">
      <input
        id={id}
        type="checkbox"
        name={text.name}
        aria-describedby={describedBy}
        defaultChecked={returned ? returned.length > 0 : defaultChecked}
        className="mt-0.5 size-4"
      />
      <label htmlFor={id} className="text-sm font-semibold">
        {text.label}
      </label>
      {text.hint && (
        <p id={describedBy} className="col-start-2 text-xs text-muted">
          {text.hint}
        </p>
      )}
    </div>
  );
}
