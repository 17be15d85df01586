import type { ReactNode } from "react";
import { PageList } from "@/components/pages/page-list";
import { TagFilters } from "@/components/tags/tag-filters";
import { Section } from "@/components/ui/heading";
import { Pager } from "@/components/ui/pager";
import { Tabs } from "@/components/ui/tabs";
import type { CategoryView } from "@/lib/categories/view";
import { Refusal } from "@/lib/errors";
import { formatCount } from "@/lib/format";
import { listPagesIn, parseSort, type PageSort } from "@/lib/pages/queries";
import { paths } from "@/lib/paths";
import { getTagByReference, referenceOf } from "@/lib/tags/queries";

const SORTS: [PageSort, string][] = [
  ["views", "Most visited"],
  ["new", "Newest"],
  ["title", "A to Z"],
];

/** A category's pages, in the order, with the tag and from the place that the address asks for. */
export async function categoryPages(
  category: CategoryView,
  query: Record<string, string | undefined>,
): Promise<ReactNode> {
  if (category.pageCount === 0) return null;
  const sort = parseSort(query.sort);
  const tag = query.tag ? await getTagByReference(query.tag) : undefined;
  if (tag === null) throw new Refusal("not-found", "There is no such tag to filter by.");
  const pages = await listPagesIn(category.id, sort, query.cursor, tag?.id);

  const current = tag && { name: tag.name, reference: referenceOf(tag) };
  const address = (order: PageSort, changes = {}) =>
    paths.category(category.slug, {
      sort: order === "views" ? null : order,
      tag: current?.reference,
      ...changes,
    });
  const tabs = SORTS.map(([order, label]) => ({
    label,
    href: address(order),
    current: order === sort,
  }));
  return (
    <Section
      title={tag ? `Pages tagged ${tag.name}` : formatCount(category.pageCount, "page")}
      aside={<Tabs label="Sort pages" tabs={tabs} />}
    >
      <TagFilters
        filters={category.tagFilters}
        current={current}
        hrefOf={(reference) => address(sort, { tag: reference })}
      />
      {tag && pages.items.length === 0 && (
        <p className="py-3 text-sm text-muted">No page here has this tag.</p>
      )}
      <PageList pages={pages.items} showDates={sort === "new"} />
      <Pager label="More pages" slice={pages} hrefOf={(cursor) => address(sort, { cursor })} />
    </Section>
  );
}
