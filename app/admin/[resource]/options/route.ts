import type { NextRequest } from "next/server";
import { readChoices } from "@/lib/admin/read";
import { openAdmin, requireResource } from "@/lib/admin/view";
import { getActor } from "@/lib/auth/session";
import { jsonRoute } from "@/lib/http/responses";
import type { Props } from "../load";

export function GET(request: NextRequest, { params }: Pick<Props, "params">): Promise<Response> {
  return jsonRoute(async () => {
    const view = await openAdmin(await getActor());
    return readChoices(
      view,
      requireResource(view, (await params).resource),
      request.nextUrl.searchParams.get("q") ?? "",
    );
  });
}
