import type { Member } from "@/lib/auth/actor";
import { db } from "@/lib/db/client";
import { hashToken, newToken } from "./tokens";

export const SESSION_SECONDS = 30 * 24 * 60 * 60;

/** Returns the token for the session's cookie. */
export async function startSession(userId: number): Promise<string> {
  const token = newToken();
  const expiresAt = new Date(Date.now() + SESSION_SECONDS * 1000);
  await db().session.deleteMany({ where: { expiresAt: { lt: new Date() } } });
  await db().session.create({ data: { id: hashToken(token), userId, expiresAt } });
  return token;
}

/** Reads the user afresh, so that a change of role holds from the next request. */
export async function findSessionMember(token: string): Promise<Member | null> {
  const [member] = await db().$queryRaw<Member[]>`
    SELECT u.id, u.username, u.role::text, ARRAY(SELECT category_id FROM editor WHERE user_id = u.id) AS "editorOf"
    FROM session s JOIN app_user u ON u.id = s.user_id
    WHERE s.id = ${hashToken(token)} AND s.expires_at > now() AND NOT u.suspended`;
  return member ?? null;
}

export async function endSession(token: string): Promise<void> {
  await db().session.deleteMany({ where: { id: hashToken(token) } });
}
