import * as z from "zod/mini";
import { db } from "@/lib/db/client";
import { verifyPassword } from "./passwords";
import { loginKeyOf, signInSchema } from "./schema";

/** The id of the user whom these credentials belong to, or null. */
export async function checkCredentials(input: unknown): Promise<number | null> {
  const { data } = z.safeParse(signInSchema, input);
  if (!data) return null;
  const key = loginKeyOf(data.username);
  const user = await db().user.findUnique({
    where: key.includes("@") ? { email: key } : { usernameKey: key },
    select: { id: true, passwordHash: true },
  });
  const matches = await verifyPassword(user?.passwordHash ?? null, data.password);
  return user && matches ? user.id : null;
}
