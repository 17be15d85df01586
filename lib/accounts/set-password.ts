import type { Actor } from "@/lib/auth/actor";
import { authorize } from "@/lib/auth/policy";
import { db } from "@/lib/db/client";
import { write, type Write } from "@/lib/db/write";
import { parseInput } from "@/lib/input/parse";
import { requireUser } from "./find-user";
import { hashNewPassword } from "./passwords";
import { reauthenticate, type Account } from "./reauthenticate";
import { changePasswordSchema, setPasswordSchema } from "./schema";

/** Stores a password, and ends everything that the old one had opened: sessions, API tokens, and links still in the mail. */
export async function storePassword(
  { tx, record }: Write,
  user: { id: number; username: string },
  passwordHash: string,
): Promise<void> {
  await tx.user.update({ where: { id: user.id }, data: { passwordHash, pendingEmail: null } });
  await tx.session.deleteMany({ where: { userId: user.id } });
  await tx.apiToken.deleteMany({ where: { userId: user.id } });
  await tx.oneTimeToken.deleteMany({ where: { userId: user.id } });
  record({ action: "set password", type: "user", id: user.id, label: user.username });
}

/** An admin's or the operator's way. */
export async function setPassword(actor: Actor, input: unknown): Promise<void> {
  authorize(actor, "user:manage");
  const { username, password } = parseInput(setPasswordSchema, input);
  const user = await requireUser(db(), username, "username");
  const passwordHash = await hashNewPassword(password, [user.username, user.email]);
  await write(actor, (context) => storePassword(context, user, passwordHash), { area: "accounts" });
}

/** A member's way. Their current session ends too, since its cookie may be the one that was copied. */
export async function changePassword(actor: Actor, input: unknown): Promise<Account> {
  authorize(actor, "account:manage");
  const { currentPassword, password } = parseInput(changePasswordSchema, input);
  const user = await reauthenticate(actor, currentPassword);
  const passwordHash = await hashNewPassword(password, [user.username, user.email]);
  await write(actor, (context) => storePassword(context, user, passwordHash), { area: "accounts" });
  return user;
}
