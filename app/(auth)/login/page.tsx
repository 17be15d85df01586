import type { Metadata } from "next";
import { redirect } from "next/navigation";
import type { ReactNode } from "react";
import { SignInForm } from "@/components/accounts/account-forms";
import { Shell } from "@/components/site/shell";
import { Title } from "@/components/ui/heading";
import { isMember } from "@/lib/auth/actor";
import { getActor } from "@/lib/auth/session";
import { returnPath } from "@/lib/http/current-address";
import { paths } from "@/lib/paths";
import { signInAction } from "./actions";

export const metadata: Metadata = { title: "Sign in" };

export default async function SignIn(): Promise<ReactNode> {
  const next = returnPath();
  if (isMember(await getActor())) redirect(next);
  return (
    <Shell>
      <div className="max-w-sm">
        <Title
          lead={
            <>
              New here?{" "}
              <a href={paths.register(next)} className="link">
                Create an account
              </a>
              .
            </>
          }
        >
          Sign in
        </Title>
        <SignInForm action={signInAction} next={next} />
      </div>
    </Shell>
  );
}
