import type { NextRequest } from "next/server";
import { startSingleSignOn } from "@/lib/auth/single-sign-on";
import { answerRefusals } from "@/lib/http/responses";

export function GET({ nextUrl: { searchParams } }: NextRequest): Promise<Response> {
  return answerRefusals(async () => {
    const location = await startSingleSignOn(
      searchParams.get("next"),
      searchParams.get("invitation"),
    );
    return new Response(null, { status: 302, headers: { location, "cache-control": "no-store" } });
  });
}
