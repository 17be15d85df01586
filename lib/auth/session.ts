import { CredentialsSignin } from "next-auth";
import { cookies } from "next/headers";
import { redirect } from "next/navigation";
import { cache } from "react";
import { signInSchema } from "@/lib/accounts/schema";
import { Refusal } from "@/lib/errors";
import { returnPath } from "@/lib/http/current-address";
import { parseInput } from "@/lib/input/parse";
import { paths } from "@/lib/paths";
import { isMember, VISITOR, type Actor, type Member } from "./actor";
import { nextAuth } from "./next-auth";

/** Who is making this request. */
export const getActor: () => Promise<Actor> = cache(async () => {
  const jar = await cookies();
  // Most requests are visitors', and asking next-auth costs milliseconds.
  if (!jar.getAll().some(({ name, value }) => value && name.includes("authjs.session-token"))) {
    return VISITOR;
  }
  return (await nextAuth.auth())?.member ?? VISITOR;
});

/** The signed-in member. A visitor is sent to sign in, and from there back. */
export async function requireMember(): Promise<Member> {
  const actor = await getActor();
  if (!isMember(actor)) redirect(paths.login(returnPath()));
  return actor;
}

export async function signIn(input: unknown): Promise<void> {
  const credentials = parseInput(signInSchema, input);
  try {
    await nextAuth.signIn("credentials", { ...credentials, redirect: false, redirectTo: "/" });
  } catch (error) {
    if (!(error instanceof CredentialsSignin)) throw error;
    if ("refusal" in error) throw error.refusal;
    throw new Refusal("signed-out", "That username or email and password do not match an account.");
  }
}

export async function signOut(): Promise<void> {
  await nextAuth.signOut({ redirect: false, redirectTo: "/" });
}
