"use client";

import { useEffect, type ReactNode } from "react";
import { useFormContext } from "react-hook-form";
import type { FieldText } from "@/components/forms/field";
import { TextInput, VERBATIM } from "@/components/forms/inputs";
import { slugify } from "@/lib/text/slug";

interface Props extends FieldText {
  from: string;
  /** What that field starts with. */
  source: string;
  defaultValue: string;
}

/** Follows the field `from` while that is typed, unless the slug was chosen apart from it. */
export function SlugInput({ from, source, ...text }: Props): ReactNode {
  const { subscribe, setValue } = useFormContext();
  const { name, defaultValue } = text;
  const wasChosen = defaultValue !== "" && defaultValue !== slugify(source, "");
  useEffect(() => {
    let isOwn = wasChosen;
    return subscribe({
      formState: { values: true },
      callback({ name: changed, type, values }) {
        if (type !== "change") return;
        if (changed === name) isOwn = values[name] !== "";
        else if (changed === from && !isOwn) setValue(name, slugify(String(values[from]), ""));
      },
    });
  }, [from, name, wasChosen, setValue, subscribe]);
  return <TextInput {...text} {...VERBATIM} autoComplete="off" />;
}
