import type { Metadata } from "next";
import { Breadcrumbs } from "@/components/categories/breadcrumbs";
import { CategoryGrid } from "@/components/categories/category-grid";
import { UnknownCategory } from "@/components/categories/unknown-category";
import { PageList } from "@/components/pages/page-list";
import { explainingRefusals } from "@/components/site/problem";
import { Shell } from "@/components/site/shell";
import { EmptyState } from "@/components/ui/empty-state";
import { Section, Title } from "@/components/ui/heading";
import { Pager } from "@/components/ui/pager";
import { Tabs } from "@/components/ui/tabs";
import { offers } from "@/lib/auth/policy";
import { getActor } from "@/lib/auth/session";
import { listAncestors, listChildren } from "@/lib/categories/queries";
import { formatCount } from "@/lib/format";
import { markCategoryViewed } from "@/lib/http/request-context";
import { paramOf, queryOf } from "@/lib/http/route-props";
import { listPagesIn, parseSort, type PageSort } from "@/lib/pages/queries";
import { paths } from "@/lib/paths";
import { cleanLine, shorten } from "@/lib/text/clean";
import { CategoryButtons } from "./category-buttons";
import { loadCategory, lookUp, type Props } from "./load";

const SORTS: [PageSort, string][] = [
  ["views", "Most visited"],
  ["new", "Newest"],
  ["title", "A to Z"],
];

export async function generateMetadata(props: Props): Promise<Metadata> {
  const category = await lookUp(await paramOf(props, "slug"));
  if (!category) return { title: "Category not found" };
  return {
    title: category.name,
    description: shorten(cleanLine(category.description), 200) || undefined,
  };
}

export default explainingRefusals(async (props: Props) => {
  const query = await queryOf(props);
  const { slug, category } = await loadCategory(props, (current) => paths.category(current, query));
  if (!category) return <UnknownCategory slug={slug} />;

  const sort = parseSort(query.sort);
  const [actor, ancestors, children, pages] = await Promise.all([
    getActor(),
    category.parentId === null ? [] : listAncestors(category.id),
    listChildren(category.id, query.subcategories),
    listPagesIn(category.id, sort, query.cursor),
  ]);
  markCategoryViewed(category.id);

  const address = (order: PageSort, rest = {}) =>
    paths.category(slug, { sort: order === "views" ? null : order, ...rest });
  const hasChildren = children.items.length > 0 || children.previous !== null;
  const lead = (
    <>
      {category.description && (
        <p dir="auto" className="mb-1.5 w-fit whitespace-pre-line text-ink">
          {category.description}
        </p>
      )}
      <p className="text-sm">
        {formatCount(category.views, "view")}
        {offers(actor, "category:add") && (
          <>
            {" · "}
            <a
              href={paths.addCategory(slug)}
              rel="nofollow"
              className="underline decoration-edge/60 hover:text-ink"
            >
              Add a subcategory
            </a>
          </>
        )}
      </p>
    </>
  );

  return (
    <Shell lineage={category.lineage}>
      <Breadcrumbs trail={ancestors} />
      <Title lead={lead} actions={<CategoryButtons actor={actor} category={category} />}>
        {category.name}
      </Title>
      <div className="grid grid-cols-1 gap-6">
        {hasChildren && !pages.previous && (
          <Section title="Subcategories">
            <CategoryGrid categories={children.items} wide />
            <Pager
              label="More subcategories"
              slice={children}
              hrefOf={(place) => address(sort, { subcategories: place })}
            />
          </Section>
        )}
        {category.pageCount > 0 && (
          <Section
            title={formatCount(category.pageCount, "page")}
            aside={
              <Tabs
                label="Sort pages"
                tabs={SORTS.map(([order, label]) => ({
                  label,
                  href: address(order),
                  current: order === sort,
                }))}
              />
            }
          >
            <PageList pages={pages.items} showDates={sort === "new"} />
            <Pager
              label="More pages"
              slice={pages}
              hrefOf={(cursor) => address(sort, { cursor })}
            />
          </Section>
        )}
        {category.pageCount === 0 && !hasChildren && (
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
    </Shell>
  );
});
