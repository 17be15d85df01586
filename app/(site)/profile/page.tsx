import type { Metadata } from "next";
import { OwnSubmissions } from "@/components/accounts/own-submissions";
import { explainingRefusals } from "@/components/site/problem";
import { Shell } from "@/components/site/shell";
import { Section, Title } from "@/components/ui/heading";
import { Pager } from "@/components/ui/pager";
import { requireMember } from "@/lib/auth/session";
import { queryOf, type RouteProps } from "@/lib/http/route-props";
import { listOwnSubmissions } from "@/lib/moderation/submissions";
import { paths } from "@/lib/paths";

export const metadata: Metadata = { title: "Your profile" };

export default explainingRefusals(async (props: RouteProps) => {
  const member = await requireMember();
  const submissions = await listOwnSubmissions(member.id, (await queryOf(props)).cursor);
  return (
    <Shell>
      <div className="max-w-2xl">
        <Title>{member.username}</Title>
        <Section title="Sent for review">
          {submissions.items.length === 0 && (
            <p className="py-2.5 text-sm text-muted">
              When something that you add is held for review, you can follow it here.
            </p>
          )}
          <OwnSubmissions submissions={submissions.items} />
          <Pager
            label="More submissions"
            slice={submissions}
            hrefOf={(cursor) => paths.profile({ cursor })}
          />
        </Section>
      </div>
    </Shell>
  );
});
