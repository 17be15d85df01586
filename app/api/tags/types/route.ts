import type { NextRequest } from "next/server";
import { getActor } from "@/lib/auth/session";
import { getCategory } from "@/lib/categories/find-category";
import { jsonRoute } from "@/lib/http/responses";
import { LIMITS } from "@/lib/limits";
import { listFormTypes } from "@/lib/tags/form-types";

/** The tag types for a page's form, as its categories are picked. */
export function GET({ nextUrl: { searchParams } }: NextRequest): Promise<Response> {
  return jsonRoute(async () => {
    const slugs = (searchParams.get("categories") ?? "").split(",", LIMITS.categoriesPerSubmission);
    const categories = await Promise.all(slugs.map((slug) => getCategory(slug)));
    return listFormTypes(
      await getActor(),
      categories.flatMap((category) => category?.id ?? []),
    );
  });
}
