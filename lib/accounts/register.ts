import { VISITOR, type Member } from "@/lib/auth/actor";
import { write } from "@/lib/db/write";
import { parseInput } from "@/lib/input/parse";
import { createUser } from "./create-user";
import { hashPassword } from "./passwords";
import { registerSchema } from "./schema";

export async function register(input: unknown): Promise<Member> {
  const { password, ...user } = parseInput(registerSchema, input);
  const passwordHash = await hashPassword(password);
  return write(
    VISITOR,
    (context) => createUser(context, { ...user, passwordHash, role: "member" }),
    {
      area: "accounts",
    },
  );
}
