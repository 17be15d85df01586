import type { Actor } from "@/lib/auth/actor";
import { authorize } from "@/lib/auth/policy";
import { requireVersion, write } from "@/lib/db/write";
import { Refusal } from "@/lib/errors";
import { parseInput } from "@/lib/input/parse";
import { requireFreeEmail } from "./create-user";
import { requireAnAdminRemains } from "./find-user";
import { editUserSchema } from "./schema";

/** An admin's changes to an account. The username is not among them. */
export async function editUser(actor: Actor, input: unknown): Promise<{ id: number }> {
  authorize(actor, "user:manage");
  const { id, version, ...edit } = parseInput(editUserSchema, input);
  return write(
    actor,
    async ({ tx, record }) => {
      const user = await tx.user.findUnique({ where: { id } });
      if (!user) throw new Refusal("not-found", "This user no longer exists.");
      requireVersion(user, version);
      const { email = user.email, role = user.role } = edit;
      if (email === user.email && role === user.role) return { id };
      if (role !== "admin") await requireAnAdminRemains(tx, [id], "role");
      if (email !== user.email) await requireFreeEmail(tx, email);

      await tx.user.update({ where: { id }, data: { email, role, version: { increment: 1 } } });
      // More people read the log than may see addresses.
      const after = { role, email: email === user.email ? null : "(changed)" };
      record({
        action: "edit",
        type: "user",
        id,
        label: user.username,
        before: { role: user.role },
        after,
      });
      return { id };
    },
    { area: "accounts" },
  );
}
