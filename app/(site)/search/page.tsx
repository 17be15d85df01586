import type { Metadata } from "next";
import type { ReactNode } from "react";
import { firstAnswer } from "@/components/search/first-answer";
import { LiveSearch } from "@/components/search/live-search";
import { ResultList } from "@/components/search/result-list";
import { loadShell, Shell } from "@/components/site/shell";
import { Facts } from "@/components/ui/facts";
import { Section, Title } from "@/components/ui/heading";
import { inert } from "@/components/ui/inert";
import { templated } from "@/components/ui/templated";
import { currentQuery } from "@/lib/http/current-address";
import { paths } from "@/lib/paths";
import { searchDirectory } from "@/lib/search/results";

export const metadata: Metadata = { title: "Search", robots: { index: false } };

const OPERATORS: [string, string][] = [
  ['"machine learning"', "These words, in this order"],
  ["python -snake", "Without this word"],
  ["site:github.com", "Only on this site"],
];

const getSearchData = templated(async () => {
  const request = currentQuery();
  const [shell, { results, problem }] = await Promise.all([
    loadShell(),
    firstAnswer(() => searchDirectory(request)),
  ]);
  const { within, tag } = results ?? {};
  return {
    ...shell,
    q: request.q ?? "",
    category: within?.slug,
    tag: tag?.reference,
    label: within ? `Search in ${within.name}` : "Search the directory",
    lead: within ? (
      <p>
        In{" "}
        <a href={paths.category(within.slug)} dir="auto" className="link">
          {within.name}
        </a>{" "}
        and its subcategories.
      </p>
    ) : undefined,
    results: results?.q ? <ResultList results={results} /> : undefined,
    problem,
  };
});

export default async function SearchPage(): Promise<ReactNode> {
  const data = await getSearchData();
  const { q, category, tag, results, problem } = data;
  return (
    <Shell data={data} ownSearch="always">
      <Title lead={data.lead}>Search</Title>
      <LiveSearch
        isMain
        label={data.label}
        filters={{ category, tag }}
        initial={{ q, results, problem }}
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
