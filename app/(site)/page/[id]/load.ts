import { cache } from "react";
import { paramOf, type RouteProps } from "@/lib/http/route-props";
import { parseId } from "@/lib/input/parse";
import { getPage, type Page } from "@/lib/pages/find-page";

export type Props = RouteProps<"id">;

// Once per request, for the page and its metadata.
const lookUp = cache((id: number) => getPage(id));

export async function loadPage(props: Props): Promise<Page | null> {
  const id = parseId(await paramOf(props, "id"));
  return id === null ? null : lookUp(id);
}
