"use server";

import { editCategory } from "@/lib/categories/edit-category";
import { removeCategory } from "@/lib/categories/remove-category";
import { runAction } from "@/lib/http/run-action";
import type { FormState } from "@/lib/input/form";
import { paths } from "@/lib/paths";

export async function editCategoryAction(_previous: FormState, data: FormData): Promise<FormState> {
  return runAction(data, async (actor, input) => {
    const { slug } = await editCategory(actor, input);
    return { to: paths.category(slug), notice: "Your changes are saved." };
  });
}

export async function removeCategoryAction(
  _previous: FormState,
  data: FormData,
): Promise<FormState> {
  return runAction(data, async (actor, input) => {
    const { name, parent } = await removeCategory(actor, input.id);
    return {
      to: parent ? paths.category(parent.slug) : paths.home(),
      notice: `Removed the category “${name}”.`,
    };
  });
}
