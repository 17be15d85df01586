import type { Metadata } from "next";
import type { ReactNode } from "react";
import { ReportForm } from "@/components/pages/report-form";
import { UnknownPage } from "@/components/pages/unknown-page";
import { NotAllowed } from "@/components/site/not-allowed";
import { Shell } from "@/components/site/shell";
import { Title } from "@/components/ui/heading";
import { can } from "@/lib/auth/policy";
import { requireMember } from "@/lib/auth/session";
import { paths } from "@/lib/paths";
import { loadPage, type Props } from "../load";
import { reportPageAction } from "./actions";

export const metadata: Metadata = { title: "Report a page" };

export default async function ReportPage(props: Props): Promise<ReactNode> {
  const page = await loadPage(props, paths.reportPage);
  if (!page) return <UnknownPage />;
  if (!can(await requireMember(), "page:report")) return <NotAllowed />;
  return (
    <Shell lineage={page.listings[0]?.lineage}>
      <div className="max-w-xl">
        <Title lead={<bdi>{page.title}</bdi>}>Report a page</Title>
        <ReportForm action={reportPageAction} pageId={page.id} />
      </div>
    </Shell>
  );
}
