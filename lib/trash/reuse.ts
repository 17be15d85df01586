import { can, type Place } from "@/lib/auth/policy";
import type { Transaction } from "@/lib/db/client";
import type { Write } from "@/lib/db/write";
import { Refusal } from "@/lib/errors";

// A record in the trash keeps its name or URL, so adding that again takes the record back out.

/** Whether an entry was aimed at the pages in it, which otherwise only lost their last listing. */
export function condemnsPages({
  recordType,
  withdrawn,
}: {
  recordType: string;
  withdrawn: boolean;
}): boolean {
  return !withdrawn && (recordType === "page" || recordType === "user");
}

/** What its author took back, anyone can add again. What a curator removed, only a curator can. */
export async function requireReusable(
  { tx, actor }: Write,
  trashId: number,
  place: Place,
  field: string,
): Promise<void> {
  const { withdrawn } = await tx.trashEntry.findUniqueOrThrow({ where: { id: trashId } });
  if (withdrawn || can(actor, "place:curate", place)) return;
  throw Refusal.at(
    field,
    "conflict",
    "A curator removed this from the directory, so only a curator can add it again.",
  );
}

/** Drops the entries that have nothing left to restore. */
export async function pruneTrash(tx: Transaction): Promise<void> {
  const none = { none: {} };
  await tx.trashEntry.deleteMany({
    where: {
      categories: none,
      pages: none,
      listings: none,
      articles: none,
      menuItems: none,
      tags: none,
      tagTypes: none,
      tagFields: none,
    },
  });
}
