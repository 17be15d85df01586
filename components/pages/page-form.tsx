"use client";

import type { ReactNode } from "react";
import { categorySource, toChoice } from "@/components/categories/category-source";
import { Form } from "@/components/forms/form";
import { TextArea, TextInput, VERBATIM } from "@/components/forms/inputs";
import { Picker } from "@/components/forms/picker";
import type { CategoryChoice } from "@/lib/categories/category";
import type { FormAction } from "@/lib/input/form";
import type { PageText } from "@/lib/pages/columns";
import { addPageSchema, editPageSchema } from "@/lib/pages/schema";

interface Props {
  action: FormAction;
  text: Partial<PageText>;
  cancelHref: string;
}

function TextFields({ url, title, description }: Partial<PageText>): ReactNode {
  return (
    <>
      <TextInput
        name="url"
        label="URL"
        defaultValue={url}
        placeholder="www.example.org"
        inputMode="url"
        autoComplete="off"
        dir="ltr"
        {...VERBATIM}
      />
      <TextInput name="title" label="Title" defaultValue={title} autoComplete="off" />
      <TextArea
        name="description"
        label="Description"
        hint="What a visitor will find there. Lists show the first two lines."
        optional
        defaultValue={description}
      />
    </>
  );
}

export function AddPageForm({
  text,
  categories,
  ...form
}: Props & { categories: CategoryChoice[] }): ReactNode {
  return (
    <Form {...form} schema={addPageSchema} submitLabel="Add page" pendingLabel="Adding…">
      <TextFields {...text} />
      <Picker
        source={categorySource}
        name="categories"
        label="Categories"
        multiple
        preset={categories.map(toChoice)}
      />
    </Form>
  );
}

export function EditPageForm({
  text,
  id,
  version,
  ...form
}: Props & { id: number; version: number }): ReactNode {
  return (
    <Form
      {...form}
      schema={editPageSchema}
      hidden={{ id, version }}
      submitLabel="Save changes"
      pendingLabel="Saving…"
    >
      <TextFields {...text} />
    </Form>
  );
}
