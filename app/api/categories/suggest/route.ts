import type { NextRequest } from "next/server";
import { suggestCategories } from "@/lib/categories/suggest";
import { jsonRoute } from "@/lib/http/responses";

export function GET(request: NextRequest): Promise<Response> {
  const query = request.nextUrl.searchParams.get("q") ?? "";
  return jsonRoute(async () => ({ categories: await suggestCategories(query) }));
}
