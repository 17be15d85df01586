import { randomBytes } from "node:crypto";
import { getConfig } from "@/lib/config";
import { db } from "@/lib/db/client";

const NAME = "auth";
let stored: string | undefined;

/** The key of session cookies. Unless it is set, it lives in the database, where every process finds it. */
export async function getAuthSecret(): Promise<string> {
  const known = getConfig().authSecret ?? stored;
  if (known) return known;
  const value = randomBytes(32).toString("base64url");
  await db().secret.createMany({ data: { name: NAME, value }, skipDuplicates: true });
  stored = (await db().secret.findUniqueOrThrow({ where: { name: NAME } })).value;
  return stored;
}
