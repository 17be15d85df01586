import { xmlResponse } from "@/lib/http/conditional";
import { notFoundResponse } from "@/lib/http/responses";
import type { RouteProps } from "@/lib/http/route-props";
import { sitemapPart } from "@/lib/syndication/sitemap";

export async function GET(
  request: Request,
  { params }: Pick<RouteProps<"file">, "params">,
): Promise<Response> {
  const part = await sitemapPart((await params).file.replace(/\.xml$/, ""));
  return part ? xmlResponse(request, part) : notFoundResponse("sitemap");
}
