import type { Actor, Member } from "@/lib/auth/actor";
import { authorize } from "@/lib/auth/policy";
import { write } from "@/lib/db/write";
import { parseInput } from "@/lib/input/parse";
import { createUser } from "./create-user";
import { hashNewPassword } from "./passwords";
import { addUserSchema } from "./schema";

export async function addUser(actor: Actor, input: unknown): Promise<Member> {
  authorize(actor, "user:manage");
  const { password, ...user } = parseInput(addUserSchema, input);
  const passwordHash = await hashNewPassword(password, [user.username, user.email]);
  return write(actor, (context) => createUser(context, { ...user, passwordHash }), {
    area: "accounts",
  });
}
