import type { Metadata } from "next";
import type { ReactNode } from "react";
import { ActionButton } from "@/components/forms/action-button";
import { Problem } from "@/components/site/problem";
import { Shell } from "@/components/site/shell";
import { Title } from "@/components/ui/heading";
import { findConfirmation } from "@/lib/accounts/confirm-email";
import { requireMember } from "@/lib/auth/session";
import { queryOf, type RouteProps } from "@/lib/http/route-props";
import { confirmEmailAction } from "./actions";

export const metadata: Metadata = { title: "Confirm your address", robots: { index: false } };

/** It takes a button, because mail scanners open every link. */
export default async function ConfirmEmail(props: RouteProps): Promise<ReactNode> {
  const { token = "" } = await queryOf(props);
  const confirmation = await findConfirmation(await requireMember(), token);
  if (!confirmation) {
    return (
      <Problem status={404} title="This link does not work">
        It has been used, is more than a day old, or is for another account. You can ask for a new
        one on your profile.
      </Problem>
    );
  }
  return (
    <Shell>
      <Title lead={`${confirmation.email} will be the address of ${confirmation.user.username}.`}>
        Confirm your address
      </Title>
      <ActionButton
        action={confirmEmailAction}
        hidden={{ token }}
        pendingLabel="Confirming…"
        className="button button-primary"
      >
        Confirm
      </ActionButton>
    </Shell>
  );
}
