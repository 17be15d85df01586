import { paths } from "@/lib/paths";

/** For a plain `<a>`: next/link would prefetch, and count clicks that nobody made. */
export function outboundLink(pageId: number): { href: string; rel: string } {
  return { href: paths.goto(pageId), rel: "ugc nofollow" };
}
