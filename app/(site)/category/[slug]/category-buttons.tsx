import type { ReactElement } from "react";
import type { Actor } from "@/lib/auth/actor";
import { can, offers } from "@/lib/auth/policy";
import { categoryFacts } from "@/lib/categories/ownership";
import type { CategoryView } from "@/lib/categories/view";
import { paths } from "@/lib/paths";

/** The links beside a category's name. */
export async function categoryButtons(actor: Actor, category: CategoryView): Promise<ReactElement> {
  const { id, slug } = category;
  const facts = await categoryFacts(actor, category);
  return (
    <div className="contents">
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
    </div>
  );
}
