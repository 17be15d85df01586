import type { NextRequest } from "next/server";
import { exportCsv } from "@/lib/admin/csv";
import { openAdmin, requireResource } from "@/lib/admin/view";
import { getActor } from "@/lib/auth/session";
import { answerRefusals, download } from "@/lib/http/responses";
import type { RouteProps } from "@/lib/http/route-props";

export function GET(
  request: NextRequest,
  { params }: Pick<RouteProps<"resource">, "params">,
): Promise<Response> {
  return answerRefusals(async () => {
    const view = await openAdmin(await getActor());
    const resource = requireResource(view, (await params).resource);
    const csv = await exportCsv(view, resource, Object.fromEntries(request.nextUrl.searchParams));
    return download(csv, `${resource.key}.csv`, "text/csv");
  });
}
