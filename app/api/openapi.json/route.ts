import { openApiDocument } from "@/lib/api/openapi";
import { getSettings } from "@/lib/site/settings";

export async function GET(): Promise<Response> {
  return Response.json(openApiDocument((await getSettings()).name), {
    headers: { "access-control-allow-origin": "*" },
  });
}
