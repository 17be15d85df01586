import { db } from "@/lib/db/client";

/** What only its owner sees of an account. */
export interface PrivateDetails {
  email: string;
  emailConfirmed: boolean;
  hasPassword: boolean;
  hasIdentity: boolean;
}

export async function getPrivateDetails(userId: number): Promise<PrivateDetails> {
  const { email, emailConfirmed, passwordHash, identities } = await db().user.findUniqueOrThrow({
    where: { id: userId },
    include: { identities: true },
  });
  return {
    email,
    emailConfirmed,
    hasPassword: passwordHash !== null,
    hasIdentity: identities.length > 0,
  };
}
