import { asRows, type Transaction } from "@/lib/db/client";
import type { CleanLink } from "./clean-link";

/** The titles and descriptions that this import's own pages lack, which a later mention in the file may give. */
export class Gaps {
  private readonly untitled = new Set<number>();
  private readonly undescribed = new Set<number>();
  private readonly found = new Map<number, object>();

  note(id: number, { isUntitled, page }: CleanLink): void {
    if (isUntitled) this.untitled.add(id);
    if (!page.description) this.undescribed.add(id);
  }

  offer(id: number, { isUntitled, page: { title, sortKey, description } }: CleanLink): void {
    const fill = (text: object) => this.found.set(id, { ...this.found.get(id), id, ...text });
    if (!isUntitled && this.untitled.delete(id)) fill({ title, sortKey });
    if (description && this.undescribed.delete(id)) fill({ description });
  }

  async fill(tx: Transaction): Promise<void> {
    if (this.found.size === 0) return;
    await tx.$executeRaw`
      WITH filled AS (
        UPDATE page p SET title = coalesce(given.title, p.title), sort_key = coalesce("sortKey", sort_key),
          description = coalesce(given.description, p.description)
        FROM ${asRows([...this.found.values()])} AS given(id int, title text, "sortKey" text, description text)
        WHERE p.id = given.id RETURNING p.id, p.sort_key)
      UPDATE listing l SET sort_key = filled.sort_key FROM filled WHERE l.page_id = filled.id AND l.sort_key <> filled.sort_key`;
    this.found.clear();
  }
}
