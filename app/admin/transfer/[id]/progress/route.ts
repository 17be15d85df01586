import { getActor } from "@/lib/auth/session";
import { jsonRoute } from "@/lib/http/responses";
import type { RouteProps } from "@/lib/http/route-props";
import { parseId } from "@/lib/input/parse";
import { getUpload } from "@/lib/transfer/uploads/upload";

export function GET(
  _request: Request,
  { params }: Pick<RouteProps<"id">, "params">,
): Promise<Response> {
  return jsonRoute(async () =>
    getUpload(await getActor(), parseId((await params).id), { withReport: false }),
  );
}
