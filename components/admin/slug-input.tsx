"use client";

import { useEffect, type ReactNode } from "react";
import { useFormContext } from "react-hook-form";
import type { FieldText } from "@/components/forms/field";
import { TextInput, VERBATIM } from "@/components/forms/inputs";
import { slugify } from "@/lib/text/slug";

/** Follows the field `from` while that is typed, unless the slug was chosen apart from it. */
export function SlugInput({
  from,
  ...text
}: FieldText & { from: string; defaultValue: string }): ReactNode {
  const { subscribe, setValue, getValues } = useFormContext();
  const { name } = text;
  useEffect(() => {
    let isOwn = !["", slugify(String(getValues(from) ?? ""), "")].includes(
      String(getValues(name) ?? ""),
    );
    return subscribe({
      formState: { values: true },
      callback({ name: changed, type, values }) {
        if (type !== "change") return;
        if (changed === name) isOwn = values[name] !== "";
        else if (changed === from && !isOwn) setValue(name, slugify(String(values[from]), ""));
      },
    });
  }, [from, name, getValues, setValue, subscribe]);
  return <TextInput {...text} {...VERBATIM} autoComplete="off" />;
}
