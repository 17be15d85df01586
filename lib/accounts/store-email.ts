import type { Write } from "@/lib/db/write";
import { requireFreeEmail } from "./create-user";

/** Links that were mailed to the old address stop working. */
export async function storeEmail(
  { tx, record }: Write,
  user: { id: number; username: string; email: string },
  email: string,
  emailConfirmed: boolean,
): Promise<void> {
  const changes = email !== user.email;
  if (changes) await requireFreeEmail(tx, email);
  await tx.user.update({
    where: { id: user.id },
    data: {
      email,
      emailConfirmed,
      pendingEmail: changes ? null : undefined,
      version: { increment: 1 },
    },
  });
  await tx.oneTimeToken.deleteMany({
    where: {
      userId: user.id,
      email: changes ? { not: null } : email,
      purpose: changes ? undefined : "confirm",
    },
  });
  // Without the address: more people read the log than may see one.
  record({
    action: changes ? "change email" : "confirm email",
    type: "user",
    id: user.id,
    label: user.username,
  });
}
