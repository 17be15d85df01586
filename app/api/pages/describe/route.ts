import type { NextRequest } from "next/server";
import { getActor } from "@/lib/auth/session";
import { describePage } from "@/lib/autofill/describe-page";
import { jsonRoute } from "@/lib/http/responses";

/** A POST, so that a link on another site cannot make us fetch. */
export function POST({ nextUrl: { searchParams } }: NextRequest): Promise<Response> {
  return jsonRoute(async () => describePage(await getActor(), searchParams.get("url")));
}
