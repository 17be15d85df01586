import type { Metadata } from "next";
import type { ReactNode } from "react";
import { firstAnswer } from "@/components/search/first-answer";
import { LiveSearch } from "@/components/search/live-search";
import { ResultList } from "@/components/search/result-list";
import { Shell } from "@/components/site/shell";
import { Facts } from "@/components/ui/facts";
import { Section, Title } from "@/components/ui/heading";
import { inert, slotFor } from "@/components/ui/inert";
import { hole, isTemplate } from "@/components/ui/varying";
import { currentParameter } from "@/lib/http/current-address";
import { queryOf, type RouteProps } from "@/lib/http/route-props";
import { paths } from "@/lib/paths";
import { searchDirectory } from "@/lib/search/results";

export const metadata: Metadata = { title: "Search", robots: { index: false } };

const OPERATORS: [string, string][] = [
  ['"machine learning"', "These words, in this order"],
  ["python -snake", "Without this word"],
  ["site:github.com", "Only on this site"],
];

/** The box and its results as holes, so that a visitor's search costs no rendering by Next.js. */
function blanks(): { q: { slot: string }; results: ReactNode } {
  const results = hole(async () => {
    const [q, cursor] = ["q", "cursor"].map(currentParameter);
    return <ResultList results={await searchDirectory({ q, cursor })} />;
  });
  return {
    q: { slot: slotFor(hole(() => currentParameter("q"))) },
    results: inert(<div>{results}</div>),
  };
}

export default async function SearchPage(props: RouteProps): Promise<ReactNode> {
  const request = await queryOf(props);
  const { results, problem } = await firstAnswer(() => searchDirectory(request));
  const { within, tag } = results ?? {};
  return (
    <Shell ownSearch="always">
      <Title
        lead={
          within && (
            <>
              In{" "}
              <a href={paths.category(within.slug)} dir="auto" className="link">
                {within.name}
              </a>{" "}
              and its subcategories.
            </>
          )
        }
      >
        Search
      </Title>
      <LiveSearch
        isMain
        label={within ? `Search in ${within.name}` : "Search the directory"}
        filters={{ category: within?.slug, tag: tag?.reference }}
        initial={
          isTemplate()
            ? blanks()
            : {
                q: request.q ?? "",
                results: results?.q
                  ? inert(
                      <div>
                        <ResultList results={results} />
                      </div>,
                    )
                  : undefined,
                problem,
              }
        }
      >
        {inert(
          <Section title="Ways to narrow a search">
            <Facts facts={OPERATORS} />
          </Section>,
        )}
      </LiveSearch>
    </Shell>
  );
}
