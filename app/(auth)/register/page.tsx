import type { Metadata } from "next";
import { redirect } from "next/navigation";
import type { ReactNode } from "react";
import { RegisterForm } from "@/components/accounts/account-forms";
import { Shell } from "@/components/site/shell";
import { Title } from "@/components/ui/heading";
import { isMember } from "@/lib/auth/actor";
import { getActor } from "@/lib/auth/session";
import { returnPath } from "@/lib/http/current-address";
import { paths } from "@/lib/paths";
import { registerAction } from "./actions";

export const metadata: Metadata = { title: "Register" };

export default async function Register(): Promise<ReactNode> {
  const next = returnPath();
  if (isMember(await getActor())) redirect(next);
  const lead = (
    <>
      Members add pages and categories, and like the good ones. Already one?{" "}
      <a href={paths.login(next)} className="link">
        Sign in instead
      </a>
      .
    </>
  );
  return (
    <Shell>
      <div className="max-w-sm">
        <Title lead={lead}>Register</Title>
        <RegisterForm action={registerAction} next={next} />
      </div>
    </Shell>
  );
}
