import type { NextRequest } from "next/server";
import { jsonRoute } from "@/lib/http/responses";
import { webAddress } from "@/lib/input/fields";
import { parseInput } from "@/lib/input/parse";
import { findListed } from "@/lib/pages/find-listed";

export function GET({ nextUrl: { searchParams } }: NextRequest): Promise<Response> {
  return jsonRoute(async () => {
    const [page] = await findListed([parseInput(webAddress, searchParams.get("url"))]);
    return { page };
  });
}
