import { VISITOR, type Member } from "@/lib/auth/actor";
import { db, type Transaction } from "@/lib/db/client";
import { write } from "@/lib/db/write";
import { Refusal } from "@/lib/errors";
import { parseInput } from "@/lib/input/parse";
import { createUser } from "./create-user";
import { hashPassword } from "./passwords";
import { setupSchema } from "./schema";
import { hashToken, newToken } from "./tokens";

const PURPOSE = "setup";
const LIFETIME_MS = 7 * 24 * 60 * 60 * 1000;

async function hasAdmin(tx: Transaction): Promise<boolean> {
  return (await tx.user.count({ where: { role: "admin" } })) > 0;
}

/** A token for creating the first admin, or null once there is one. */
export async function issueSetupToken(): Promise<string | null> {
  if (await hasAdmin(db())) return null;
  const token = newToken();
  // Earlier tokens stay valid: another process may have printed one a moment ago.
  await db().oneTimeToken.create({
    data: {
      hash: hashToken(token),
      purpose: PURPOSE,
      expiresAt: new Date(Date.now() + LIFETIME_MS),
    },
  });
  return token;
}

export async function isSetupToken(token: string, tx: Transaction = db()): Promise<boolean> {
  const matches = await tx.oneTimeToken.count({
    where: { hash: hashToken(token), purpose: PURPOSE, expiresAt: { gt: new Date() } },
  });
  return matches > 0 && !(await hasAdmin(tx));
}

export async function createFirstAdmin(input: unknown): Promise<Member> {
  const { token, password, username, email } = parseInput(setupSchema, input);
  const passwordHash = await hashPassword(password);
  return write(
    VISITOR,
    async (context) => {
      if (!(await isSetupToken(token, context.tx))) {
        throw new Refusal("forbidden", "This set-up link has been used or has expired.");
      }
      await context.tx.oneTimeToken.deleteMany({ where: { purpose: PURPOSE } });
      return createUser(context, { username, email, passwordHash, role: "admin" });
    },
    { area: "accounts" },
  );
}
