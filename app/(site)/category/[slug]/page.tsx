import type { Metadata } from "next";
import type { ReactNode } from "react";
import { LikeButton } from "@/components/categories/like-button";
import { LikeFace } from "@/components/categories/like-face";
import { UnknownCategory } from "@/components/categories/unknown-category";
import { explainingRefusals } from "@/components/site/problem";
import { Shell } from "@/components/site/shell";
import { Title } from "@/components/ui/heading";
import { paramOf, queryOf } from "@/lib/http/route-props";
import { paths } from "@/lib/paths";
import { pageMetadata } from "@/lib/syndication/metadata";
import { likeAction } from "./actions";
import { CategorySearch } from "./category-search";
import { getCategoryData, type CategoryData } from "./data";
import { loadCategory, lookUp, type Props } from "./load";

export async function generateMetadata(props: Props): Promise<Metadata> {
  // The page meets the same error, and answers for it.
  const data = await getCategoryData().catch(() => undefined);
  if (!data)
    return { title: (await lookUp(await paramOf(props, "slug")))?.name ?? "Category not found" };
  return pageMetadata({
    title: data.name,
    description: data.summary,
    path: data.canonical,
    feed: data.feed,
  });
}

function like({
  slug,
  likes,
  likesShown,
  liked,
  afterLiking,
  signInToLike,
}: CategoryData): ReactNode {
  if (afterLiking)
    return (
      <LikeButton
        slug={slug}
        initial={{ likes, likesShown, liked }}
        action={likeAction}
        next={afterLiking}
      />
    );
  return (
    signInToLike && (
      <a href={signInToLike} rel="nofollow" className="button">
        <LikeFace likes={likesShown} liked={false} />
      </a>
    )
  );
}

export default explainingRefusals(async (props: Props) => {
  const [data, query] = [await getCategoryData(), await queryOf(props)];
  if (!data) {
    const { slug } = await loadCategory(props, (current) => paths.category(current, query));
    return <UnknownCategory slug={slug} />;
  }
  return (
    <Shell data={data} ownSearch={data.hasPages ? "narrow" : undefined} keepsState>
      {data.breadcrumbs}
      <Title
        lead={data.lead}
        actions={
          <>
            {like(data)}
            {data.buttons}
          </>
        }
      >
        {data.name}
      </Title>
      <CategorySearch data={data} query={query} />
    </Shell>
  );
});
