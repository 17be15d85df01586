import type { Change } from "@/lib/audit/change";
import type { Transaction } from "./client";

export const CHANGES_CHANNEL = "rango_changes";
export const EVERYTHING = "*";
// PostgreSQL refuses a payload of 8,000 bytes.
const LARGEST_PAYLOAD = 7900;

/** Tells every listening process what changed, once the transaction commits: "page:7 category:2". */
export async function announce(tx: Transaction, changes: Change[]): Promise<void> {
  const tags = new Set(
    changes.flatMap(({ type, id, categoryIds = [] }) => [
      id === null ? EVERYTHING : `${type}:${id}`,
      ...categoryIds.map((categoryId) => `category:${categoryId}`),
    ]),
  );
  const list = [...tags].join(" ");
  const payload = tags.has(EVERYTHING) || list.length > LARGEST_PAYLOAD ? EVERYTHING : list;
  await tx.$executeRaw`SELECT pg_notify(${CHANGES_CHANNEL}, ${payload})`;
}
