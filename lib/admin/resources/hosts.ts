import { sql } from "@/lib/db/client";
import { formatCount } from "@/lib/format";
import { blockHost, unblockHosts } from "@/lib/moderation/blocked-hosts";
import { containing } from "../conditions";
import { date, text } from "../fields";
import { defineResource, type Resource } from "../resource";

export const hosts: Resource = defineResource({
  key: "hosts",
  title: "Blocked hosts",
  nouns: ["blocked host", "blocked hosts"],
  audited: "host",
  empty: "Block a host, and nobody can add or import its pages.",

  from: sql`blocked_host h`,
  id: "h.id",
  label: "h.host",

  fields: {
    host: text("Host", "h.host", {
      sort: true,
      input: {
        control: "text",
        hint: "Its subdomains are blocked too. Pages that are already listed stay until you remove them.",
      },
    }),
    reason: text("Reason", "h.reason", { input: { control: "text", optional: true } }),
    blocked: date("Blocked", "h.blocked_at", { sort: true }),
  },
  columns: ["host", "reason", "blocked"],
  sort: "host",
  search: (typed) => containing(typed, "h.host", "h.reason"),

  create: { needs: "settings:manage", save: blockHost },
  actions: {
    unblock: {
      label: "Unblock",
      needs: "settings:manage",
      preview: () => ["Members can add its pages again."],
      run: async (actor, ids) =>
        `Unblocked ${formatCount(await unblockHosts(actor, ids), "host")}.`,
    },
  },
  related: [{ title: "Pages on this host", resource: "pages", filter: "host" }],
});
