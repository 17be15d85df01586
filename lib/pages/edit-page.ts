import { differences } from "@/lib/audit/change";
import type { Actor } from "@/lib/auth/actor";
import { authorize } from "@/lib/auth/policy";
import { requireVersion, write } from "@/lib/db/write";
import { Refusal } from "@/lib/errors";
import { parseInput } from "@/lib/input/parse";
import { pageColumns } from "./columns";
import { requirePage } from "./find-page";
import { syncListings } from "./listings";
import { editPageSchema } from "./schema";

export async function editPage(actor: Actor, input: unknown): Promise<{ id: number }> {
  const { id, version, ...edit } = parseInput(editPageSchema, input);
  return write(actor, async ({ tx, record }) => {
    const page = await requirePage(tx, id);
    authorize(actor, "page:edit", page);
    requireVersion(page, version);

    const before = { url: page.url, title: page.title, description: page.description };
    const { url = page.url, title = page.title, description = page.description } = edit;
    const after = { url, title, description };
    if (Object.keys(differences({ before, after })).length === 0) return { id };

    const columns = pageColumns(after);
    const twin = await tx.page.findFirst({ where: { urlKey: columns.urlKey, id: { not: id } } });
    if (twin) {
      const name = twin.visible ? `“${twin.title}”` : "A page that is not shown";
      throw Refusal.at("url", "conflict", `${name} already has this address.`);
    }
    await tx.page.update({ where: { id }, data: { ...columns, version: { increment: 1 } } });
    await syncListings(tx, [id]);

    const categoryIds = page.listings.map(({ category }) => category.id);
    record({ action: "edit", type: "page", id, label: title, before, after, categoryIds });
    return { id };
  });
}
