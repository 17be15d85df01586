import { invite, revokeInvitations } from "@/lib/accounts/invitations";
import { sql } from "@/lib/db/client";
import { formatCount } from "@/lib/format";
import { byChoice } from "../conditions";
import { choice, date, links, text } from "../fields";
import { defineResource, type Resource } from "../resource";

const STATE =
  "CASE WHEN i.used THEN 'used' WHEN i.expires_at < now() THEN 'expired' ELSE 'open' END";
const STATES = { open: "Open", used: "Used", expired: "Expired" };

export const invitations: Resource = defineResource({
  key: "invitations",
  title: "Invitations",
  nouns: ["invitation", "invitations"],
  audited: "invitation",
  empty:
    "An invitation is a link that lets one person register while registration is by invitation.",

  from: sql`invitation i`,
  id: "i.id",
  label: "'Invitation ' || i.id",

  fields: {
    name: text("Invitation", "'Invitation ' || i.id"),
    note: text("For", "i.note", {
      input: { control: "text", hint: "A reminder for admins. You pass the link on yourself." },
      needs: "user:manage",
    }),
    state: choice("State", STATE, STATES),
    usedBy: links("Used by", "users", "i.used_by_id"),
    expires: date("Expires", "i.expires_at", { sort: true }),
  },
  columns: ["name", "note", "state", "usedBy", "expires"],
  sort: "-expires",
  filters: { state: byChoice("State", STATE, STATES) },

  create: {
    needs: "user:manage",
    async save(actor, input) {
      const { id, link } = await invite(actor, input);
      return { id, notice: `Copy this link now; it is not shown again: ${link}` };
    },
  },
  actions: {
    revoke: {
      label: "Revoke",
      needs: "user:manage",
      applies: (_actor, row) => row.state !== "used",
      immediate: true,
      run: async (actor, ids) =>
        `Revoked ${formatCount(await revokeInvitations(actor, ids), "invitation")}.`,
    },
  },
});
