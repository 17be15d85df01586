import type { NextRequest } from "next/server";
import { readChoices } from "@/lib/admin/read";
import { openAdmin, requireResource } from "@/lib/admin/view";
import { getActor } from "@/lib/auth/session";
import { jsonRoute } from "@/lib/http/responses";
import type { RouteProps } from "@/lib/http/route-props";

export function GET(
  request: NextRequest,
  { params }: Pick<RouteProps<"resource">, "params">,
): Promise<Response> {
  return jsonRoute(async () => {
    const view = await openAdmin(await getActor());
    return readChoices(
      view,
      requireResource(view, (await params).resource),
      request.nextUrl.searchParams.get("q") ?? "",
    );
  });
}
