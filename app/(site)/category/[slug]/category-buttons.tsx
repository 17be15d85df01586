import type { ReactNode } from "react";
import { LikeButton } from "@/components/categories/like-button";
import { LikeFace } from "@/components/categories/like-face";
import type { Actor } from "@/lib/auth/actor";
import { can, offers } from "@/lib/auth/policy";
import { categoryFacts } from "@/lib/categories/ownership";
import type { CategoryView } from "@/lib/categories/view";
import { returnPath } from "@/lib/http/current-address";
import { paths } from "@/lib/paths";
import { likeAction } from "./actions";

/** The buttons beside a category's name. */
export async function CategoryButtons({
  actor,
  category,
}: {
  actor: Actor;
  category: CategoryView;
}): Promise<ReactNode> {
  const { id, slug, likes, liked } = category;
  const facts = await categoryFacts(actor, category);
  return (
    <>
      {can(actor, "category:like") ? (
        <LikeButton
          slug={slug}
          initial={{ likes, liked }}
          action={likeAction}
          next={returnPath()}
        />
      ) : (
        offers(actor, "category:like") && (
          <a href={paths.login(returnPath())} rel="nofollow" className="button">
            <LikeFace likes={likes} liked={false} />
          </a>
        )
      )}
      {can(actor, "place:curate", category) ? (
        <a href={paths.adminRecord("categories", id)} className="button">
          Manage
        </a>
      ) : (
        can(actor, "category:edit", facts) && (
          <a href={paths.editCategory(slug)} className="button">
            Edit
          </a>
        )
      )}
      {offers(actor, "page:add") && (
        <a href={paths.addPageTo(slug)} rel="nofollow" className="button button-primary">
          Add a page here
        </a>
      )}
    </>
  );
}
