import { VISITOR, type Actor } from "@/lib/auth/actor";
import { authorize } from "@/lib/auth/policy";
import { db } from "@/lib/db/client";
import { write } from "@/lib/db/write";
import { Refusal } from "@/lib/errors";
import { canSendMail, queueMail } from "@/lib/mail/mail";
import { spend } from "@/lib/rate-limits/spend";
import { storeEmail } from "./store-email";
import { findToken, hashToken } from "./tokens";

/** Changes with the password, so that a mail still queued from before a reset is dropped. */
export function passwordStampOf({ passwordHash }: { passwordHash: string | null }): string {
  return hashToken(passwordHash ?? "").slice(0, 12);
}

export function queueConfirmation(
  user: { id: number; passwordHash: string | null },
  email: string,
): Promise<void> {
  return queueMail({
    kind: "confirm",
    email,
    userId: user.id,
    passwordStamp: passwordStampOf(user),
  });
}

export async function resendConfirmation(actor: Actor): Promise<void> {
  authorize(actor, "account:manage");
  if (!canSendMail()) throw new Refusal("forbidden", "This site sends no mail.");
  const user = await db().user.findUniqueOrThrow({ where: { id: actor.id ?? 0 } });
  await spend(["confirm:account", user.id]);
  await queueConfirmation(user, user.email);
}

/** What a confirmation link would confirm. */
export async function findConfirmation(
  token: string,
): Promise<{ username: string; email: string } | null> {
  const { userId, email } = (await findToken(db(), "confirm", token)) ?? {};
  const user = userId ? await db().user.findUnique({ where: { id: userId } }) : null;
  return user && email ? { username: user.username, email } : null;
}

/** Makes the address that the link was mailed to the account's own. */
export async function confirmEmail(token: string): Promise<void> {
  const before = await write(
    VISITOR,
    async (context) => {
      const { userId, email } = (await findToken(context.tx, "confirm", token)) ?? {};
      if (!userId || !email)
        throw new Refusal("forbidden", "This link has been used or has expired.");
      const user = await context.tx.user.findUniqueOrThrow({ where: { id: userId } });
      await storeEmail(context, user, email, true);
      return user.email === email ? null : user;
    },
    { area: "accounts" },
  );
  if (before)
    await queueMail({ kind: "email changed", email: before.email, username: before.username });
}
