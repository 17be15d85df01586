import { CredentialsSignin } from "next-auth";
import { headers } from "next/headers";
import { redirect } from "next/navigation";
import { cache } from "react";
import { currentProof } from "@/lib/accounts/check-credentials";
import { signInSchema } from "@/lib/accounts/schema";
import { Refusal } from "@/lib/errors";
import { returnPath } from "@/lib/http/current-address";
import { currentRequest } from "@/lib/http/request-context";
import { parseInput } from "@/lib/input/parse";
import { paths } from "@/lib/paths";
import { isMember, VISITOR, type Actor, type Member } from "./actor";
import { nextAuth } from "./next-auth";
import { readSession } from "./read-session";
import { deviceCookie } from "./signed-cookies";

const actorOf = async (cookie: string | null) => (await readSession(cookie)) ?? VISITOR;

/** Who is making this request. */
export const getActor: () => Promise<Actor> = cache(async () => {
  const request = currentRequest();
  if (request.outsideNext)
    return (request.outsideNext.actor ??= actorOf(request.outsideNext.cookie));
  if (request.isFromRouter) request.wasUnderstood = true;
  return actorOf((await headers()).get("cookie"));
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
    throw (
      currentRequest().signInRefusal ??
      new Refusal("signed-out", "That username or email and password do not match an account.")
    );
  }
}

/** After a password was set. This browser has proved itself, so a stranger's failed attempts do not hold it up. */
export async function signInAfresh(
  { id, username }: { id: number; username: string },
  password: unknown,
): Promise<void> {
  await deviceCookie.set(await currentProof(id));
  await signIn({ username, password });
}

export async function signOut(): Promise<void> {
  await nextAuth.signOut({ redirect: false, redirectTo: "/" });
}
