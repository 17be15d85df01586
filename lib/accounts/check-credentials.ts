import * as z from "zod/mini";
import { db } from "@/lib/db/client";
import { Refusal } from "@/lib/errors";
import { clientNetwork, spend } from "@/lib/rate-limits/spend";
import { verifyPassword } from "./passwords";
import { loginKeyOf, signInSchema } from "./schema";

/** A browser that has signed in as this user before. */
export interface KnownDevice {
  userId: number;
  id: string;
}

/** The id of the user whom these credentials belong to, or null. Only failures count against the limits. */
export async function checkCredentials(
  input: unknown,
  device?: KnownDevice,
): Promise<number | null> {
  const { data } = z.safeParse(signInSchema, input);
  if (!data) return null;
  const key = loginKeyOf(data.username);
  const user = await db().user.findUnique({
    where: key.includes("@") ? { email: key } : { usernameKey: key },
    select: { id: true, passwordHash: true, suspended: true },
  });

  // A member's own browser has its own allowance, which no stranger can use up.
  const [account, network] = [user ? `#${user.id}` : key, clientNetwork()];
  const takeBack = await (device && device.userId === user?.id
    ? spend(["sign-in:device", device.id])
    : spend(
        ["sign-in:account+address", `${account} ${network}`],
        ["sign-in:address", network],
        ["sign-in:account", account],
      ));

  const matches = await verifyPassword(user?.passwordHash ?? null, data.password);
  if (!user || !matches) return null;
  await takeBack();
  // Said only to someone who knows the password.
  if (user.suspended) throw new Refusal("forbidden", "This account is suspended.");
  return user.id;
}
