"use client";

import { useState, type ReactNode } from "react";
import { useFormContext } from "react-hook-form";
import { controlAttributes, Field, type FieldText } from "@/components/forms/field";
import { useField } from "@/components/forms/form-context";
import type { CategoryChoice } from "@/lib/categories/category";
import { CategoryCombobox } from "./category-combobox";

interface Props extends FieldText {
  preset: CategoryChoice[];
  multiple?: boolean;
}

/**
 * Chosen categories are ticked boxes that send their slugs. The text box sends what is left in it
 * under the same name, so without JavaScript a category is typed and the server looks it up.
 */
export function CategoryPicker({ preset, multiple, ...text }: Props): ReactNode {
  const { error, returned, registration } = useField(text.name);
  const { clearErrors } = useFormContext();
  const wasSent = (slug: string) => returned?.includes(slug) ?? true;
  const typed = returned?.findLast((value) => !preset.some(({ slug }) => slug === value));
  const [chosen, setChosen] = useState(() =>
    preset.map((choice) => ({ ...choice, ticked: wasSent(choice.slug) })),
  );

  function pick(choice: CategoryChoice): void {
    const others = multiple ? chosen.filter(({ slug }) => slug !== choice.slug) : [];
    setChosen([...others, { ...choice, ticked: true }]);
    clearErrors(text.name);
  }

  function toggle(slug: string): void {
    setChosen(
      chosen.map((choice) =>
        choice.slug === slug ? { ...choice, ticked: !choice.ticked } : choice,
      ),
    );
    clearErrors(text.name);
  }

  const another = multiple ? "Add another category" : "Choose another category";
  return (
    <Field {...text} error={error}>
      <ul className="mb-2 flex flex-wrap gap-1.5 empty:hidden">
        {chosen.map(({ slug, path, ticked }) => (
          <li key={slug}>
            <label className="flex min-h-8 cursor-pointer items-center gap-2 rounded-md border border-line px-2.5 py-1 text-sm text-muted has-checked:border-accent/40 has-checked:bg-accent-wash has-checked:text-ink">
              <input
                type="checkbox"
                name={text.name}
                value={slug}
                checked={ticked}
                onChange={() => toggle(slug)}
                className="size-4 shrink-0"
              />
              <bdi dir="auto">{path.join(" › ")}</bdi>
            </label>
          </li>
        ))}
      </ul>
      <CategoryCombobox
        initialText={typed}
        input={{
          ...controlAttributes(text, error),
          name: text.name,
          ref: registration.ref,
          onChange: () => clearErrors(text.name),
          placeholder: chosen.length > 0 ? another : "Type a category's name",
          className: "input",
        }}
        onPick={pick}
      />
    </Field>
  );
}
