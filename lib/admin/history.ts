import type { Change } from "@/lib/audit/change";
import type { Slice } from "@/lib/db/keyset";
import { readList } from "./read";
import type { Row } from "./resource";
import { audit } from "./resources/audit";
import type { AdminView } from "./view";

/** One record's entries in the audit log. Whoever may see a record sees its history, editors too. */
export function readHistory(
  view: AdminView,
  { type, id }: Pick<Change, "type" | "id">,
  cursor?: string,
): Promise<Slice<Row>> {
  return readList(
    { ...view, scope: null },
    audit,
    { type, record: String(id) },
    { size: 10, cursor },
  );
}
