import { headers } from "next/headers";
import type { ReactNode } from "react";
import { firstAnswer } from "@/components/search/first-answer";
import { LiveSearch } from "@/components/search/live-search";
import { ResultList } from "@/components/search/result-list";
import { inert } from "@/components/ui/inert";
import type { WebSearch } from "@/components/web-search/web-results";
import { getActor } from "@/lib/auth/session";
import { currentRequest } from "@/lib/http/request-context";
import { parseId } from "@/lib/input/parse";
import { searchDirectory } from "@/lib/search/results";
import { searchWeb } from "@/lib/web-search/search-web";
import { addWebResultAction } from "./actions";
import type { CategoryData } from "./data";

interface Props {
  data: CategoryData;
  /** Empty in a template, which serves no search. */
  query: Record<string, string | undefined>;
}

async function webSearchOf({ data, query }: Props): Promise<WebSearch | undefined> {
  if (!data.offersWeb) return undefined;
  // Neither a link on another site nor the script's refresh of the list may spend a member's searches.
  const isOpened =
    !currentRequest().isFromRouter && (await headers()).get("sec-fetch-site") !== "cross-site";
  const isAsked = query.web && query.q && isOpened;
  return {
    slug: data.slug,
    path: data.path,
    action: addWebResultAction,
    initial: isAsked
      ? {
          part: parseId(query.part) || 1,
          ...(await firstAnswer(async () => searchWeb(await getActor(), query))),
        }
      : undefined,
  };
}

/** The box that searches a category, around what the category shows while it is empty. */
export async function CategorySearch(props: Props): Promise<ReactNode> {
  const { data, query } = props;
  const { q = "" } = query;
  const web = await webSearchOf(props);
  if (!data.hasPages && !web && !q) return data.content;
  const filters = { category: data.slug, tag: data.tag };
  const { results, problem } =
    q.trim() && !(web && query.web)
      ? await firstAnswer(() => searchDirectory({ q, ...filters }))
      : {};
  return (
    <LiveSearch
      label={`Search in ${data.name}`}
      filters={filters}
      initial={{
        q,
        problem,
        results: results && inert(<ResultList results={results} offersWeb={!!web} />),
      }}
      web={web}
    >
      {data.content}
    </LiveSearch>
  );
}
