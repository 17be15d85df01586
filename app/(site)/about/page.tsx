import type { Metadata } from "next";
import type { ReactNode } from "react";
import { Shell } from "@/components/site/shell";
import { Title } from "@/components/ui/heading";
import { paths } from "@/lib/paths";

export const metadata: Metadata = { title: "About" };

export default function AboutPage(): ReactNode {
  return (
    <Shell>
      <Title>About</Title>
      <div className="prose">
        <p>
          This is a directory of the web, put together by the people who use it. Each link is here
          because someone thought it worth your time and filed it where you would look.
        </p>
        <h2>Finding things</h2>
        <p>
          Walk down <a href={paths.categories()}>the tree of categories</a>, or type a subject into
          the search box. A category lists its most visited pages first.
        </p>
        <h2>Taking part</h2>
        <p>
          <a href={paths.register()}>Register</a> to add pages and categories, and to like the
          categories that you find useful. You can edit and remove what you added until someone else
          builds on it.
        </p>
        <h2>What is counted</h2>
        <p>
          Clicks on pages and views of categories are counted as daily totals. Your address is not
          stored with them, and nothing on this site loads from another.
        </p>
      </div>
    </Shell>
  );
}
