"use client";

import { useState, type ReactNode } from "react";
import { useFormContext } from "react-hook-form";
import type { Choice, ChoiceSource } from "@/lib/input/choice";
import { Combobox } from "./combobox";
import { controlAttributes, Field, type FieldText } from "./field";
import { useField } from "./form-context";

interface Props extends FieldText {
  source: ChoiceSource;
  preset: Choice[];
  multiple?: boolean;
  /** Called with the values that are ticked. */
  onChange?: (values: string[]) => void;
}

/**
 * Chosen records are ticked boxes. The text box sends what is left in it under the same name, so
 * without JavaScript a record is typed and the server looks it up.
 */
export function Picker({ source, preset, multiple, onChange, ...text }: Props): ReactNode {
  const { id, error, returned, registration } = useField(text.name);
  const { clearErrors } = useFormContext();
  const typed = returned?.findLast((sent) => !preset.some(({ value }) => value === sent));
  const [chosen, setChosen] = useState(() =>
    preset.map((choice) => ({ ...choice, ticked: returned?.includes(choice.value) ?? true })),
  );

  function update(next: typeof chosen): undefined {
    setChosen(next);
    clearErrors(text.name);
    onChange?.(next.filter(({ ticked }) => ticked).map(({ value }) => value));
  }
  const pick = (choice: Choice) =>
    update([
      ...chosen.filter(({ value }) => multiple && value !== choice.value),
      { ...choice, ticked: true },
    ]);
  const toggle = (value: string) =>
    update(
      chosen.map((choice) =>
        choice.value === value ? { ...choice, ticked: !choice.ticked } : choice,
      ),
    );

  const another = `${multiple ? "Add" : "Choose"} another ${source.noun}`;
  return (
    <Field {...text} id={id} error={error}>
      <ul className="mb-2 flex flex-wrap gap-1.5 empty:hidden">
        {chosen.map(({ value, label, detail, ticked }) => (
          <li key={value}>
            <label className="flex min-h-8 cursor-pointer items-center gap-2 rounded-md border border-line px-2.5 py-1 text-sm text-muted has-checked:border-accent/40 has-checked:bg-accent-wash has-checked:text-ink">
              <input
                type="checkbox"
                name={text.name}
                value={value}
                checked={ticked}
                onChange={() => toggle(value)}
                className="size-4 shrink-0"
              />
              <span>
                <bdi dir="auto">{label}</bdi> <span className="text-xs text-muted">{detail}</span>
              </span>
            </label>
          </li>
        ))}
      </ul>
      <Combobox
        source={source}
        initialText={typed}
        input={{
          ...controlAttributes(text, { id, error }),
          name: text.name,
          ref: registration.ref,
          onChange: () => clearErrors(text.name),
          placeholder: chosen.length > 0 ? another : "Type a name to search",
          className: "input",
        }}
        onPick={pick}
      />
    </Field>
  );
}
