import type { NextRequest } from "next/server";
import { suggestCategories } from "@/lib/categories/suggest";
import { dependsOnlyOn } from "@/lib/http/request-context";
import { jsonRoute } from "@/lib/http/responses";

export function GET(request: NextRequest): Promise<Response> {
  const query = request.nextUrl.searchParams.get("q") ?? "";
  dependsOnlyOn();
  return jsonRoute(async () => ({ categories: await suggestCategories(query) }));
}
