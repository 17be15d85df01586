import type { Metadata } from "next";
import { permanentRedirect } from "next/navigation";
import { ChoiceList } from "@/components/categories/choice-list";
import { PageList } from "@/components/pages/page-list";
import { Avatar } from "@/components/profiles/avatar";
import { UnknownMember } from "@/components/profiles/unknown-member";
import { explainingRefusals } from "@/components/site/problem";
import { Shell } from "@/components/site/shell";
import { Section, Title } from "@/components/ui/heading";
import { Pager } from "@/components/ui/pager";
import { can } from "@/lib/auth/policy";
import { getActor } from "@/lib/auth/session";
import { formatDate } from "@/lib/format";
import { paramOf, queryOf, type RouteProps } from "@/lib/http/route-props";
import { paths } from "@/lib/paths";
import { getProfile, listLikedBy, listPagesAddedBy } from "@/lib/profiles/queries";
import { pageMetadata } from "@/lib/syndication/metadata";
import { hostOf } from "@/lib/urls/display";

type Props = RouteProps<"username">;

const none = (text: string) => <p className="py-2.5 text-sm text-muted">{text}</p>;

export async function generateMetadata(props: Props): Promise<Metadata> {
  const profile = await getProfile(await paramOf(props, "username"));
  return profile
    ? pageMetadata({
        title: profile.username,
        description: profile.bio,
        path: paths.user(profile.username),
      })
    : { title: "Member not found" };
}

export default explainingRefusals(async (props: Props) => {
  const [asked, query] = await Promise.all([paramOf(props, "username"), queryOf(props)]);
  const profile = await getProfile(asked);
  if (!profile) return <UnknownMember />;
  const { id, username, website, bio } = profile;
  if (asked !== username) permanentRedirect(paths.user(username));

  const [actor, pages, liked] = await Promise.all([
    getActor(),
    listPagesAddedBy(id, query.cursor),
    listLikedBy(id, query.likes),
  ]);
  const edit = can(actor, "profile:edit", profile) && (
    <a href={actor.id === id ? paths.profile() : paths.editUser(username)} className="button">
      Edit profile
    </a>
  );
  const lead = (
    <>
      {bio && (
        <p dir="auto" className="mb-1.5 w-fit whitespace-pre-line text-ink">
          {bio}
        </p>
      )}
      <p className="text-sm">
        Joined {formatDate(profile.joinedAt)}
        {website && (
          <>
            {" · "}
            <a href={website} rel="ugc nofollow" className="link">
              {hostOf(website)}
            </a>
          </>
        )}
      </p>
    </>
  );
  return (
    <Shell>
      <div className="flex gap-5">
        <Avatar profile={profile} large />
        <div className="min-w-0 grow">
          <Title lead={lead} actions={edit}>
            {username}
          </Title>
        </div>
      </div>
      <div className="mt-2 grid grid-cols-1 gap-x-10 gap-y-8 md:grid-cols-[minmax(0,1fr)_17rem]">
        <Section title="Pages added">
          {pages.items.length > 0 ? (
            <PageList pages={pages.items} showDates />
          ) : (
            none("None yet. The pages that a member adds appear here.")
          )}
          <Pager
            label="More pages"
            slice={pages}
            hrefOf={(cursor) => paths.user(username, { cursor, likes: query.likes })}
          />
        </Section>
        <Section title="Categories liked">
          {liked.items.length > 0 ? <ChoiceList choices={liked.items} /> : none("None yet.")}
          <Pager
            label="More categories"
            slice={liked}
            hrefOf={(likes) => paths.user(username, { cursor: query.cursor, likes })}
          />
        </Section>
      </div>
    </Shell>
  );
});
