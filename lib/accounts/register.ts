import { VISITOR, type Member } from "@/lib/auth/actor";
import { write, type Write } from "@/lib/db/write";
import { parseInput } from "@/lib/input/parse";
import { queueMail } from "@/lib/mail/mail";
import { clientNetwork, spend } from "@/lib/rate-limits/spend";
import { createUser, type NewUser } from "./create-user";
import { registrationBarrier, spendInvitation } from "./invitations";
import { hashNewPassword } from "./passwords";
import { registerSchema } from "./schema";

/** Makes a member, if the site takes new ones or the invitation is good. */
export async function admit(
  context: Write,
  user: Omit<NewUser, "role">,
  invitation: string,
): Promise<Member> {
  const barrier = await registrationBarrier(invitation, context.tx);
  if (barrier) throw barrier;
  const member = await createUser(context, { ...user, role: "member" });
  await spendInvitation(context.tx, invitation, member.id);
  return member;
}

export function spendOnRegistration(email: string): Promise<unknown> {
  return spend(["register:address", clientNetwork()], ["register:account", email]);
}

export async function register(input: unknown): Promise<Member> {
  const { password, invitation, ...user } = parseInput(registerSchema, input);
  await spendOnRegistration(user.email);
  const passwordHash = await hashNewPassword(password, [user.username, user.email]);
  const member = await write(
    VISITOR,
    (context) => admit(context, { ...user, passwordHash }, invitation),
    { area: "accounts" },
  );
  await queueMail({ kind: "confirm", userId: member.id, email: user.email });
  return member;
}
