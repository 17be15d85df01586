import type { ReactElement, ReactNode } from "react";
import { CategoryGrid } from "@/components/categories/category-grid";
import { PageList } from "@/components/pages/page-list";
import { TagFilters } from "@/components/tags/tag-filters";
import { EmptyState } from "@/components/ui/empty-state";
import { Section } from "@/components/ui/heading";
import { Pager } from "@/components/ui/pager";
import { Tabs } from "@/components/ui/tabs";
import type { Actor } from "@/lib/auth/actor";
import { offers } from "@/lib/auth/policy";
import { listChildren } from "@/lib/categories/queries";
import type { CategoryView } from "@/lib/categories/view";
import { Refusal } from "@/lib/errors";
import { formatCount } from "@/lib/format";
import { listPagesIn, parseSort, type PageSort } from "@/lib/pages/queries";
import { paths } from "@/lib/paths";
import { getTagByReference, referenceOf } from "@/lib/tags/queries";

type Query = Record<string, string | undefined>;

const SORTS: [PageSort, string][] = [
  ["views", "Most visited"],
  ["new", "Newest"],
  ["title", "A to Z"],
];

/** A category's pages, in the order, with the tag and from the place that the address asks for. */
async function pagesOf(category: CategoryView, query: Query): Promise<ReactNode> {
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

/** What a category holds: its subcategories and its pages. */
export async function categoryContent(
  actor: Actor,
  category: CategoryView,
  query: Query,
): Promise<ReactElement> {
  const { id, slug, hasChildren, pageCount } = category;
  const [children, pages] = await Promise.all([
    hasChildren ? listChildren(id, query.subcategories) : null,
    pagesOf(category, query),
  ]);
  return (
    <div className="grid grid-cols-1 gap-6">
      {children && !query.cursor && (
        <Section title="Subcategories">
          <CategoryGrid categories={children.items} wide />
          <Pager
            label="More subcategories"
            slice={children}
            hrefOf={(place) => paths.category(slug, { subcategories: place })}
          />
        </Section>
      )}
      {pages}
      {pageCount === 0 && !children && (
        <EmptyState title="No pages here yet">
          {offers(actor, "page:add") && (
            <>
              Know a good one?{" "}
              <a href={paths.addPageTo(slug)} rel="nofollow" className="link">
                Add the first page
              </a>
              .
            </>
          )}
        </EmptyState>
      )}
    </div>
  );
}
