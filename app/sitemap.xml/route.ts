import { xmlResponse } from "@/lib/http/conditional";
import { sitemap } from "@/lib/syndication/sitemap";

export const dynamic = "force-dynamic";

export async function GET(request: Request): Promise<Response> {
  return xmlResponse(request, await sitemap());
}
