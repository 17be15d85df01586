import type { Actor } from "@/lib/auth/actor";
import { authorize } from "@/lib/auth/policy";
import { write } from "@/lib/db/write";
import { parseInput } from "@/lib/input/parse";
import { requireUser } from "./find-user";
import { hashPassword } from "./passwords";
import { setPasswordSchema } from "./schema";

/** Replaces a user's password and signs them out everywhere. */
export async function setPassword(actor: Actor, input: unknown): Promise<void> {
  authorize(actor, "user:manage");
  const { username, password } = parseInput(setPasswordSchema, input);
  const passwordHash = await hashPassword(password);
  await write(
    actor,
    async ({ tx, record }) => {
      const user = await requireUser(tx, username, "username");
      await tx.user.update({ where: { id: user.id }, data: { passwordHash } });
      await tx.session.deleteMany({ where: { userId: user.id } });
      record({ action: "set password", type: "user", id: user.id, label: user.username });
    },
    { area: "accounts" },
  );
}
