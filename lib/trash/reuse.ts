import type { Transaction } from "@/lib/db/client";
import { Refusal } from "@/lib/errors";

/** What its author took back can be added again. What a curator removed cannot. */
export async function requireWithdrawn(
  tx: Transaction,
  trashId: number,
  field: string,
): Promise<void> {
  const { withdrawn } = await tx.trashEntry.findUniqueOrThrow({ where: { id: trashId } });
  if (!withdrawn) throw Refusal.at(field, "conflict", "A curator removed this from the directory.");
}
