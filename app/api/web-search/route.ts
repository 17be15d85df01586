import type { NextRequest } from "next/server";
import { getActor } from "@/lib/auth/session";
import { jsonRoute } from "@/lib/http/responses";
import { searchWeb } from "@/lib/web-search/search-web";

export function POST({ nextUrl: { searchParams } }: NextRequest): Promise<Response> {
  return jsonRoute(async () => searchWeb(await getActor(), Object.fromEntries(searchParams)));
}
