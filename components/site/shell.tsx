import type { ReactElement, ReactNode } from "react";
import { CategoryFinder } from "@/components/categories/category-finder";
import { SidebarTree } from "@/components/categories/sidebar-tree";
import { allInert } from "@/components/ui/templated";
import type { Category } from "@/lib/categories/category";
import { getSidebar } from "@/lib/categories/sidebar";
import { Frame, PendingNotice } from "./frame";
import { loadHeader, type HeaderData } from "./header";

export interface ShellData extends HeaderData {
  sidebar: ReactElement;
}

/** `leaf` is the last category of the lineage, if it has no subcategories. */
export async function loadShell(lineage: number[] = [], leaf?: Category): Promise<ShellData> {
  const [header, tree] = await Promise.all([loadHeader(lineage), getSidebar(lineage, leaf)]);
  return { ...header, sidebar: <SidebarTree tree={tree} currentId={lineage.at(-1)} /> };
}

interface Props {
  /** Ids from the top down to the category that the page is about. */
  lineage?: number[];
  /** In its place, from a templated page. */
  data?: ShellData;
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
  lineage,
  data,
  query,
  ownSearch,
  keepsState,
  children,
}: Props): Promise<ReactNode> {
  const shell = data ?? allInert(await loadShell(lineage));
  return (
    <Frame
      header={shell}
      keepsState={keepsState}
      className="lg:grid-cols-[15rem_minmax(0,1fr)] lg:grid-rows-[auto_1fr]"
    >
      {ownSearch !== "always" && <CategoryFinder query={query} isSecond={!!ownSearch} />}
      <main id="content" className="lg:col-start-2 lg:row-span-2 lg:row-start-1">
        <PendingNotice />
        {children}
      </main>
      {shell.sidebar}
    </Frame>
  );
}
