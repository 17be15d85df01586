import type { NextRequest } from "next/server";
import { getActor } from "@/lib/auth/session";
import { Refusal } from "@/lib/errors";
import { answerRefusals, download } from "@/lib/http/responses";
import { paths } from "@/lib/paths";
import { openExport } from "@/lib/transfer/export/export-stream";
import { EXPORT_FORMATS } from "@/lib/transfer/formats";

export function GET(request: NextRequest): Promise<Response> {
  const query = Object.fromEntries(request.nextUrl.searchParams);
  return answerRefusals(async () => {
    try {
      const { format, body } = await openExport(await getActor(), query);
      return download(
        body,
        `directory.${EXPORT_FORMATS[format].extension}`,
        EXPORT_FORMATS[format].type,
      );
    } catch (error) {
      if (!(error instanceof Refusal && error.fields.category)) throw error;
      return new Response(null, {
        status: 303,
        headers: { location: paths.transfer({ category: query.category, problem: "category" }) },
      });
    }
  });
}
