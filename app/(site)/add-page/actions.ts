"use server";

import { formatList } from "@/lib/format";
import { runAction } from "@/lib/http/run-action";
import type { FormState } from "@/lib/input/form";
import { addPage } from "@/lib/pages/add-page";
import { paths } from "@/lib/paths";

const ROWS_ON_A_SCREEN = 8;

export async function addPageAction(_previous: FormState, data: FormData): Promise<FormState> {
  return runAction(data, async (actor, input) => {
    const { id, title, isNew, categories } = await addPage(actor, input);
    const [first] = categories;
    const places = formatList(categories.map(({ name }) => name));
    // Among many pages, one without clicks would be out of sight in the usual order.
    const sort = first && first.pageCount >= ROWS_ON_A_SCREEN ? "new" : null;
    return {
      to: first ? paths.category(first.slug, { sort }) : paths.page(id),
      notice: isNew
        ? `Added “${title}” to ${places}.`
        : `The directory already had this page, as “${title}”. It is now also listed in ${places}.`,
    };
  });
}
