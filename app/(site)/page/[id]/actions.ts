"use server";

import { runAction } from "@/lib/http/run-action";
import type { FormState } from "@/lib/input/form";
import { removeListing } from "@/lib/pages/remove-listing";
import { paths } from "@/lib/paths";

export async function removeListingAction(
  _previous: FormState,
  data: FormData,
): Promise<FormState> {
  return runAction(data, async (actor, input) => {
    const { title, category } = await removeListing(actor, input);
    return {
      to: paths.category(category.slug),
      notice: `Removed “${title}” from ${category.name}.`,
    };
  });
}
