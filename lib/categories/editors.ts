import * as z from "zod/mini";
import { requireUser } from "@/lib/accounts/find-user";
import type { Actor } from "@/lib/auth/actor";
import { authorize } from "@/lib/auth/policy";
import { write } from "@/lib/db/write";
import { Refusal } from "@/lib/errors";
import { line } from "@/lib/input/fields";
import { parseInput } from "@/lib/input/parse";
import { requireCategories } from "./find-category";

const appointSchema = z.object({ user: line(254, "Choose a user.") });

/** Returns the editor's username. */
export async function appointEditor(
  actor: Actor,
  categoryIds: number[],
  input: unknown,
): Promise<string> {
  authorize(actor, "user:manage");
  const { user: name } = parseInput(appointSchema, input);
  return write(actor, async ({ tx, record }) => {
    const { id: userId, username, role } = await requireUser(tx, name, "user");
    if (role === "viewer") {
      throw Refusal.at(
        "user",
        "invalid",
        `${username} is a viewer, who changes nothing. Make them a member first.`,
      );
    }
    for (const { id, name: label } of await requireCategories(tx, categoryIds)) {
      const { count } = await tx.editor.createMany({
        data: { userId, categoryId: id },
        skipDuplicates: true,
      });
      if (count > 0)
        record({
          action: "appoint editor",
          type: "category",
          id,
          label,
          after: { editor: username },
        });
    }
    return username;
  });
}

export async function dismissEditors(actor: Actor, ids: number[]): Promise<number> {
  authorize(actor, "user:manage");
  return write(actor, async ({ tx, record }) => {
    const dismissed = await tx.$queryRaw<{ id: number; label: string; editor: string }[]>`
      DELETE FROM editor e USING category c, app_user u
      WHERE e.id = ANY(${ids}::int[]) AND c.id = e.category_id AND u.id = e.user_id
      RETURNING c.id, c.name AS label, u.username AS editor`;
    for (const { editor, ...category } of dismissed) {
      record({ ...category, action: "dismiss editor", type: "category", before: { editor } });
    }
    return dismissed.length;
  });
}
