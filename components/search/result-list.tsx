import type { ReactNode } from "react";
import { DeadLink } from "@/components/pages/dead-link";
import { outboundLink } from "@/components/pages/outbound";
import { TagFilters } from "@/components/tags/tag-filters";
import { EmptyState } from "@/components/ui/empty-state";
import { Section } from "@/components/ui/heading";
import { Pager } from "@/components/ui/pager";
import { formatCount, formatPath } from "@/lib/format";
import { paths } from "@/lib/paths";
import type { PageResult, SearchResults } from "@/lib/search/results";
import { marked } from "./marked";

function entry({ id, title, host, description, views, deadUrl, category }: PageResult): ReactNode {
  return (
    <li key={id} className="entry">
      <h3>
        <a {...outboundLink(id)} dir="auto">
          {marked(title)}
        </a>{" "}
        <span>{marked(host)}</span>{" "}
        <span>
          in{" "}
          <a href={paths.category(category.slug)} dir="auto">
            {marked(category.name)}
          </a>
        </span>
        {deadUrl && <DeadLink url={deadUrl} />}
      </h3>
      {description.join("") && <p dir="auto">{marked(description)}</p>}
      <footer>
        <span>{formatCount(views, "click")}</span>
        <a href={paths.page(id)} aria-label={`Details of ${title.join("")}`}>
          Details
        </a>
      </footer>
    </li>
  );
}

/** For a screen reader, which does not see the list change. */
export function summaryOf({ pages, categories, next, correction }: SearchResults): string {
  const found = `${next ? "More than " : ""}${formatCount(pages.length, "page")} and ${formatCount(categories.length, "category", "categories")}`;
  return correction ? `${found} for ${correction}` : found;
}

export function ResultList({
  results,
  offersWeb,
}: {
  results: SearchResults;
  offersWeb?: boolean;
}): ReactNode {
  const { q, correction, within, categories, tag, tags, pages } = results;
  const address = (changes: object) =>
    paths.search({ q, category: within?.slug, tag: tag?.reference, ...changes });
  const everywhere = within && (
    <a href={address({ category: null })} className="link text-sm">
      Search the whole directory
    </a>
  );
  const filters = (
    <TagFilters
      filters={tags}
      current={tag ?? undefined}
      hrefOf={(reference) => address({ tag: reference })}
    />
  );
  return (
    <div className="grid grid-cols-1 gap-5">
      {correction && (
        <p>
          Nothing matches “<bdi>{q}</bdi>”. These are the results for “
          <a href={address({ q: correction })} dir="auto" className="link font-semibold">
            {correction}
          </a>
          ”.
        </p>
      )}
      {categories.length > 0 && (
        <Section title="Matching categories">
          <ul className="flex flex-wrap gap-x-8 gap-y-1 pt-2">
            {categories.map(({ name, slug, above }) => (
              <li key={slug}>
                <a
                  href={paths.category(slug)}
                  dir="auto"
                  className="font-serif text-lg font-semibold text-accent"
                >
                  {marked(name)}
                </a>{" "}
                {above.length > 0 && (
                  <span className="text-xs text-muted">in {formatPath(above)}</span>
                )}
              </li>
            ))}
          </ul>
        </Section>
      )}
      {pages.length > 0 ? (
        <Section title="Matching pages" aside={everywhere}>
          {filters}
          <ul>{pages.map(entry)}</ul>
          <Pager label="More results" slice={results} hrefOf={(cursor) => address({ cursor })} />
        </Section>
      ) : (
        <div>
          {filters}
          <EmptyState title="No page matches">
            Try fewer or other words.{" "}
            {offersWeb && "You can also search the web, and add what you find."} {everywhere}
          </EmptyState>
        </div>
      )}
    </div>
  );
}
