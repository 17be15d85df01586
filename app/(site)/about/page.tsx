import type { Metadata } from "next";
import type { ReactNode } from "react";
import { ArticlePage } from "@/components/site/article-page";
import { ABOUT_SLUG } from "@/lib/paths";
import { getArticle } from "@/lib/site/articles";

export async function generateMetadata(): Promise<Metadata> {
  return { title: (await getArticle(ABOUT_SLUG))?.title };
}

export default async function About(): Promise<ReactNode> {
  return <ArticlePage article={await getArticle(ABOUT_SLUG)} />;
}
