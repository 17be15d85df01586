import type { Transaction } from "@/lib/db/client";

// Remembered apart from the categories, so that a directory that was emptied stays empty.
const KEY = "directory.used";

export async function markDirectoryUsed(tx: Transaction): Promise<void> {
  await tx.setting.createMany({ data: { key: KEY, value: true }, skipDuplicates: true });
}

export async function hasEverHeldCategory(tx: Transaction): Promise<boolean> {
  return (await tx.setting.count({ where: { key: KEY } })) > 0;
}
