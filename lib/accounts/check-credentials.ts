import * as z from "zod/mini";
import { db } from "@/lib/db/client";
import { Refusal } from "@/lib/errors";
import { verifyPassword } from "./passwords";
import { loginKeyOf, signInSchema } from "./schema";

/** The id of the user whom these credentials belong to, or null. */
export async function checkCredentials(input: unknown): Promise<number | null> {
  const { data } = z.safeParse(signInSchema, input);
  if (!data) return null;
  const key = loginKeyOf(data.username);
  const user = await db().user.findUnique({
    where: key.includes("@") ? { email: key } : { usernameKey: key },
    select: { id: true, passwordHash: true, suspended: true },
  });
  const matches = await verifyPassword(user?.passwordHash ?? null, data.password);
  if (!user || !matches) return null;
  // Said only to someone who knows the password.
  if (user.suspended) throw new Refusal("forbidden", "This account is suspended.");
  return user.id;
}
