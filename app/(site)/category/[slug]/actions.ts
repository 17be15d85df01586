"use server";

import { setLike } from "@/lib/categories/set-like";
import { runAction } from "@/lib/http/run-action";
import type { FormState } from "@/lib/input/form";
import { localPath } from "@/lib/paths";

export async function likeAction(_previous: FormState, data: FormData): Promise<FormState> {
  return runAction(data, async (actor, input) => {
    const slug = String(input.slug);
    const { liked } = await setLike(actor, slug, input.liked === "on");
    return {
      to: localPath(input.next),
      notice: liked ? "You like this category." : "Your like was taken back.",
    };
  });
}
