import { cookies } from "next/headers";
import type { ReactNode } from "react";
import { CategoryFinder } from "@/components/categories/category-finder";
import { SidebarTree } from "@/components/categories/sidebar-tree";
import { getActor } from "@/lib/auth/session";
import { getSidebar } from "@/lib/categories/sidebar";
import { NOTICE_COOKIE } from "@/lib/http/notice-cookie";
import { Header } from "./header";
import { Notice } from "./notice";

interface Props {
  /** Ids from the top down to the category that the page is about. */
  lineage?: number[];
  /** What the sidebar's box starts with. */
  query?: string;
  children: ReactNode;
}

/** The frame of every public page. Not a layout, because a layout cannot know the current category. */
export async function Shell({ lineage = [], query, children }: Props): Promise<ReactNode> {
  const [actor, tree, jar] = await Promise.all([getActor(), getSidebar(lineage), cookies()]);
  const notice = jar.get(NOTICE_COOKIE)?.value;
  return (
    <div className="flex min-h-dvh flex-col">
      <a href="#content" className="button absolute -top-20 left-2 z-20 focus:top-2">
        Skip to content
      </a>
      <Header actor={actor} />
      <div className="mx-auto grid w-full max-w-7xl grow grid-cols-1 content-start gap-x-10 gap-y-5 px-4 pt-4 pb-12 sm:px-6 lg:grid-cols-[15rem_minmax(0,1fr)] lg:grid-rows-[auto_1fr] lg:pt-8">
        <CategoryFinder query={query} />
        <main id="content" className="lg:row-span-2">
          {notice && <Notice text={notice} />}
          {children}
        </main>
        <SidebarTree tree={tree} currentId={lineage.at(-1)} />
      </div>
    </div>
  );
}
