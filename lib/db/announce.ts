import type { Change } from "@/lib/audit/change";
import type { Transaction } from "./client";

// A message is EVERYTHING, or says that something changed and names the categories whose pages read differently.
export const CHANGES_CHANNEL = "rango_changes";
export const EVERYTHING = "*";
// PostgreSQL refuses a payload of 8,000 bytes.
const LARGEST_PAYLOAD = 7900;

export function categoryTag(id: number): string {
  return `category:${id}`;
}

async function notify(tx: Transaction, payload: string): Promise<void> {
  await tx.$executeRaw`SELECT pg_notify(${CHANGES_CHANNEL}, ${payload.length > LARGEST_PAYLOAD ? EVERYTHING : payload})`;
}

export function announceEverything(tx: Transaction): Promise<void> {
  return notify(tx, EVERYTHING);
}

/** For pages that changed while staying in their categories. */
export async function announcePages(tx: Transaction, pageIds: number[]): Promise<void> {
  const rows = await tx.$queryRaw<{ id: number }[]>`
    SELECT DISTINCT unnest(lineage) AS id FROM listing JOIN category c ON c.id = category_id
    WHERE page_id = ANY(${pageIds}::int[])`;
  await notify(
    tx,
    [...pageIds.map((id) => `page:${id}`), ...rows.map(({ id }) => categoryTag(id))].join(" "),
  );
}

/** Tells every listening process what changed, once the transaction commits: "page:7 category:2". */
export function announce(tx: Transaction, changes: Change[]): Promise<void> {
  if (changes.some(({ reach }) => !reach)) return announceEverything(tx);
  return announcePages(
    tx,
    changes.flatMap(({ reach, id }) => (reach === "page" && id) || []),
  );
}
