import type { ReactElement } from "react";
import { loadShell, type ShellData } from "@/components/site/shell";
import { Breadcrumbs, categoryStep } from "@/components/ui/breadcrumbs";
import { templated } from "@/components/ui/templated";
import type { Actor } from "@/lib/auth/actor";
import { can, offers } from "@/lib/auth/policy";
import { getActor } from "@/lib/auth/session";
import type { CategoryView } from "@/lib/categories/view";
import { categoryTag } from "@/lib/db/announce";
import { formatCount, formatNumber } from "@/lib/format";
import { currentPath, currentQuery, returnPath } from "@/lib/http/current-address";
import { dependsOnlyOn, markCategoryViewed } from "@/lib/http/request-context";
import { paths } from "@/lib/paths";
import { summaryOf } from "@/lib/syndication/metadata";
import { configuredProvider } from "@/lib/web-search/search-web";
import { categoryButtons } from "./category-buttons";
import { categoryContent } from "./category-content";
import { lookUp } from "./load";

export interface CategoryData extends ShellData {
  name: string;
  slug: string;
  summary: string;
  path: string;
  canonical: string;
  feed: string;
  /** The tag that the address filters by. */
  tag?: string;
  hasPages: boolean;
  offersWeb: boolean;

  likes: string;
  likesShown: string;
  liked: boolean;
  /** Where liking leads back to, for one who may. */
  afterLiking?: string;
  signInToLike?: string;

  breadcrumbs: ReactElement;
  lead: ReactElement;
  buttons: ReactElement;
  content: ReactElement;
}

const QUIET_LINK = "underline decoration-edge/60 hover:text-ink";

function leadOf(actor: Actor, { slug, description, views }: CategoryView): ReactElement {
  return (
    <div>
      {description && (
        <p dir="auto" className="mb-1.5 w-fit whitespace-pre-line text-ink">
          {description}
        </p>
      )}
      <p className="text-sm">
        {formatCount(views, "view")}
        {" · "}
        <a href={paths.categoryFeed(slug)} className={QUIET_LINK}>
          Feed
        </a>
        {offers(actor, "category:add") && (
          <>
            {" · "}
            <a href={paths.addCategory(slug)} rel="nofollow" className={QUIET_LINK}>
              Add a subcategory
            </a>
          </>
        )}
      </p>
    </div>
  );
}

/** Nothing, unless the address has a category's present slug. */
export const getCategoryData: () => Promise<CategoryData | undefined> = templated(async () => {
  const slug = decodeURIComponent(currentPath().split("/")[2] ?? "");
  const [actor, category, query] = [await getActor(), await lookUp(slug), currentQuery()];
  if (category?.slug !== slug) return undefined;

  const [shell, buttons, content] = await Promise.all([
    loadShell(category.lineage, category.hasChildren ? undefined : category),
    categoryButtons(actor, category),
    categoryContent(actor, category, query),
  ]);
  markCategoryViewed(category.id);
  dependsOnlyOn(categoryTag(category.id));
  const { cursor, sort, tag } = query;
  return {
    ...shell,
    name: category.name,
    slug,
    summary: summaryOf(category.description),
    path: paths.category(slug),
    // Another order of the first pages is the same page. A later slice is one of its own.
    canonical: paths.category(slug, cursor ? { sort, tag, cursor } : {}),
    feed: paths.categoryFeed(slug),
    tag,
    hasPages: category.totalPages > 0,
    offersWeb: can(actor, "page:add") && !!configuredProvider(),
    likes: String(category.likes),
    likesShown: formatNumber(category.likes),
    liked: category.liked,
    ...(can(actor, "category:like")
      ? { afterLiking: returnPath() }
      : offers(actor, "category:like") && { signInToLike: paths.login(returnPath()) }),
    breadcrumbs: (
      <Breadcrumbs trail={category.ancestors.map(categoryStep)} current={categoryStep(category)} />
    ),
    lead: leadOf(actor, category),
    buttons,
    content,
  };
});
