import { feedResponse, siteFeed } from "@/lib/syndication/feeds";

export function GET(request: Request): Promise<Response> {
  return feedResponse(request, siteFeed());
}
