import type { Transaction } from "@/lib/db/client";

export type KeySkipper = (work: () => Promise<void>) => Promise<void>;

/**
 * Runs inserts without foreign key checks or triggers, where the database's user may, as the embedded one's does.
 * Only for rows that point to what this import has itself read or made under the write lock.
 */
export async function createKeySkipper(tx: Transaction): Promise<KeySkipper> {
  const [row] = await tx.$queryRaw<{ may: boolean }[]>`
    SELECT has_parameter_privilege('session_replication_role', 'SET') AS may`;
  if (!row?.may) return (work) => work();
  return async (work) => {
    await tx.$executeRaw`SET LOCAL session_replication_role = replica`;
    await work();
    await tx.$executeRaw`SET LOCAL session_replication_role = origin`;
  };
}
