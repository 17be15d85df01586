import type { Metadata } from "next";
import type { ReactNode } from "react";
import { ApiTokenForm } from "@/components/accounts/api-token-form";
import { ActionButton } from "@/components/forms/action-button";
import { Section } from "@/components/ui/heading";
import { listApiTokens } from "@/lib/accounts/api-tokens";
import { TOKEN_ACCESS } from "@/lib/accounts/schema";
import { requireMember } from "@/lib/auth/session";
import { formatDate } from "@/lib/format";
import { paths } from "@/lib/paths";
import { ProfileFrame } from "../profile-frame";
import { addTokenAction, revokeTokenAction } from "./actions";

export const metadata: Metadata = { title: "API tokens" };

export default async function ApiTokens(): Promise<ReactNode> {
  const member = await requireMember();
  const tokens = await listApiTokens(member.id);
  return (
    <ProfileFrame username={member.username}>
      <Section title="Your tokens">
        <p className="py-3 text-sm text-muted">
          A token lets a program use{" "}
          <a href={paths.apiReference()} className="link">
            the API
          </a>{" "}
          as you. Setting a new password revokes them all.
        </p>
        <ul>
          {tokens.map(({ id, name, writes, createdAt, usedAt }) => (
            <li
              key={id}
              className="flex items-center justify-between gap-4 border-t border-line py-2.5 text-sm"
            >
              <div>
                <bdi className="font-medium">{name}</bdi>
                <p className="text-xs text-muted">
                  {TOKEN_ACCESS[writes ? "write" : "read"]}. Created {formatDate(createdAt)},{" "}
                  {usedAt ? `last used ${formatDate(usedAt)}` : "never used"}
                </p>
              </div>
              <ActionButton action={revokeTokenAction} hidden={{ id }} pendingLabel="Revoking…">
                Revoke
              </ActionButton>
            </li>
          ))}
        </ul>
      </Section>
      <ApiTokenForm action={addTokenAction} />
    </ProfileFrame>
  );
}
