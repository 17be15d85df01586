import type { Metadata } from "next";
import { CategoryGrid } from "@/components/categories/category-grid";
import { UnknownCategory } from "@/components/categories/unknown-category";
import { explainingRefusals } from "@/components/site/problem";
import { Shell } from "@/components/site/shell";
import { Breadcrumbs, categoryStep } from "@/components/ui/breadcrumbs";
import { EmptyState } from "@/components/ui/empty-state";
import { Section, Title } from "@/components/ui/heading";
import { inert } from "@/components/ui/inert";
import { Pager } from "@/components/ui/pager";
import { offers } from "@/lib/auth/policy";
import { getActor } from "@/lib/auth/session";
import { listChildren } from "@/lib/categories/queries";
import { categoryTag } from "@/lib/db/announce";
import { formatCount } from "@/lib/format";
import { dependsOnlyOn, markCategoryViewed } from "@/lib/http/request-context";
import { paramOf, queryOf } from "@/lib/http/route-props";
import { paths } from "@/lib/paths";
import { pageMetadata } from "@/lib/syndication/metadata";
import { CategoryButtons } from "./category-buttons";
import { categoryPages } from "./category-pages";
import { CategorySearch } from "./category-search";
import { loadCategory, lookUp, type Props } from "./load";

export async function generateMetadata(props: Props): Promise<Metadata> {
  const category = await lookUp(await paramOf(props, "slug"));
  if (!category) return { title: "Category not found" };
  const { name: title, description, slug } = category;
  // Another order of the first pages is the same page. A later slice is one of its own.
  const { cursor, sort, tag } = await queryOf(props);
  return pageMetadata({
    title,
    description,
    path: paths.category(slug, cursor ? { sort, tag, cursor } : {}),
    feed: paths.categoryFeed(slug),
  });
}

export default explainingRefusals(async (props: Props) => {
  const query = await queryOf(props);
  const { slug, category } = await loadCategory(props, (current) => paths.category(current, query));
  if (!category) return <UnknownCategory slug={slug} />;

  const [actor, children, pages] = await Promise.all([
    getActor(),
    category.hasChildren ? listChildren(category.id, query.subcategories) : null,
    categoryPages(category, query),
  ]);
  markCategoryViewed(category.id);
  dependsOnlyOn(categoryTag(category.id));

  const lead = (
    <>
      {category.description && (
        <p dir="auto" className="mb-1.5 w-fit whitespace-pre-line text-ink">
          {category.description}
        </p>
      )}
      <p className="text-sm">
        {formatCount(category.views, "view")}
        {" · "}
        <a href={paths.categoryFeed(slug)} className="underline decoration-edge/60 hover:text-ink">
          Feed
        </a>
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
    <Shell
      lineage={category.lineage}
      leaf={children ? undefined : category}
      ownSearch={category.totalPages > 0 ? "narrow" : undefined}
      keepsState
    >
      {inert(
        <Breadcrumbs
          trail={category.ancestors.map(categoryStep)}
          current={categoryStep(category)}
        />,
      )}
      <Title
        lead={inert(<div>{lead}</div>)}
        actions={<CategoryButtons actor={actor} category={category} />}
      >
        {category.name}
      </Title>
      <CategorySearch actor={actor} category={category} query={query}>
        {inert(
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
            {category.pageCount === 0 && !children && (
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
          </div>,
        )}
      </CategorySearch>
    </Shell>
  );
});
