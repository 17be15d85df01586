import type { Transaction } from "@/lib/db/client";
import { LIMITS } from "@/lib/limits";

// Leaves room for the pages that are added later.
const HIGHEST_KEPT = LIMITS.integer / 2;

/** Hands out page ids without a query each. Sound because writes take turns. */
export class PageIds {
  private readonly used = new Set<number>();

  private constructor(
    private highest: number,
    /** In an empty directory a file's own ids are kept, so that old /goto links still work. */
    readonly keeps: boolean,
  ) {}

  static async load(tx: Transaction): Promise<PageIds> {
    const [row] = await tx.$queryRaw<{ highest: number; empty: boolean }[]>`
      SELECT (last_value - (NOT is_called)::int)::int AS highest, NOT EXISTS (SELECT FROM page) AS empty FROM page_id_seq`;
    return new PageIds(row?.highest ?? 0, !!row?.empty);
  }

  /** Takes this id, if it can be kept. */
  claim(id: number | undefined): id is number {
    if (
      !this.keeps ||
      !id ||
      !Number.isInteger(id) ||
      id < 1 ||
      id > HIGHEST_KEPT ||
      this.used.has(id)
    )
      return false;
    this.used.add(id);
    this.highest = Math.max(this.highest, id);
    return true;
  }

  next(): number {
    this.highest++;
    if (this.keeps) this.used.add(this.highest);
    return this.highest;
  }

  /** A sequence is not rolled back, so a dry run must not call this. */
  async save(tx: Transaction): Promise<void> {
    if (this.highest > 0)
      await tx.$queryRaw`SELECT setval('page_id_seq', ${this.highest}::int)::int`;
  }
}
