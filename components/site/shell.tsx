import type { ReactNode } from "react";
import { CategoryFinder } from "@/components/categories/category-finder";
import { SidebarTree } from "@/components/categories/sidebar-tree";
import { inert } from "@/components/ui/inert";
import type { Category } from "@/lib/categories/category";
import { getSidebar } from "@/lib/categories/sidebar";
import { Frame, PendingNotice } from "./frame";

interface Props {
  /** Ids from the top down to the category that the page is about. */
  lineage?: number[];
  /** That category, if it has no subcategories. */
  leaf?: Category;
  /** What the sidebar's box starts with. */
  query?: string;
  /** The page has a search box of its own, in place of the sidebar's: always, or where there is no room for two. */
  ownSearch?: "always" | "narrow";
  /** Its scripts keep their state when the server renders it again. */
  keepsState?: boolean;
  children: ReactNode;
}

/** The frame of every public page. Not a layout, because a layout cannot know the current category. */
export async function Shell({
  lineage = [],
  leaf,
  query,
  ownSearch,
  keepsState,
  children,
}: Props): Promise<ReactNode> {
  return (
    <Frame
      lineage={lineage}
      keepsState={keepsState}
      className="lg:grid-cols-[15rem_minmax(0,1fr)] lg:grid-rows-[auto_1fr]"
    >
      {ownSearch !== "always" && <CategoryFinder query={query} isSecond={!!ownSearch} />}
      <main id="content" className="lg:col-start-2 lg:row-span-2 lg:row-start-1">
        <PendingNotice />
        {children}
      </main>
      {inert(<SidebarTree tree={await getSidebar(lineage, leaf)} currentId={lineage.at(-1)} />)}
    </Frame>
  );
}
