import type { NextRequest } from "next/server";
import { jsonRoute } from "@/lib/http/responses";
import { searchDirectory } from "@/lib/search/results";

export function GET({ nextUrl }: NextRequest): Promise<Response> {
  return jsonRoute(() => searchDirectory(Object.fromEntries(nextUrl.searchParams)));
}
