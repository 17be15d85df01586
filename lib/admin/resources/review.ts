import { can } from "@/lib/auth/policy";
import { formatCount } from "@/lib/format";
import { approveSubmissions, rejectSubmissions } from "@/lib/moderation/decide";
import { STATUSES } from "@/lib/moderation/review-policy";
import { SUBMISSION_NOT_TRASHED, SUBMISSION_TABLES } from "@/lib/moderation/submissions";
import { paths } from "@/lib/paths";
import { among, byCategory, byChoice, byId, containing } from "../conditions";
import { choice, date, links, longText, pageTags, text, url, type Link } from "../fields";
import { defineResource, type Resource } from "../resource";

const TITLE = "coalesce(p.title, c.name)";
const KIND = "CASE WHEN p.id IS NULL THEN 'category' ELSE 'page' END";
const KINDS = { page: "Page", category: "Category" };

export const review: Resource = defineResource({
  key: "review",
  title: "Review queue",
  nouns: ["submission", "submissions"],
  empty: "Nothing awaits review. An admin chooses whose submissions are held under Settings.",

  from: SUBMISSION_TABLES,
  id: "s.id",
  label: TITLE,
  where: SUBMISSION_NOT_TRASHED,
  within: among("c.id"),

  fields: {
    title: text("Title", TITLE, { sort: [["coalesce(p.sort_key, c.sort_key)", "text"]] }),
    kind: choice("Kind", KIND, KINDS),
    url: url("URL", "p.url"),
    description: longText("Description", "coalesce(p.description, c.description)"),
    tags: pageTags,
    place: links("In", "categories", "CASE WHEN p.id IS NULL THEN c.parent_id ELSE c.id END"),
    page: links("The page's record", "pages", "p.id"),
    category: links("The category's record", "categories", "s.category_id"),
    status: choice("Status", "s.status", STATUSES),
    reason: text("Reason for rejection", "s.reason"),
    submittedBy: links("By", "users", "s.submitted_by_id"),
    submitted: date("Submitted", "s.submitted_at", { sort: [["s.id", "int"]] }),
  },
  columns: ["title", "url", "description", "place", "submittedBy", "status", "submitted"],
  sort: "submitted",
  search: (typed) => containing(typed, TITLE, "p.url"),
  filters: {
    category: byCategory(among("c.id")),
    status: byChoice("Status", "s.status", STATUSES, "pending"),
    kind: byChoice("Kind", KIND, KINDS),
    user: byId("Submitted by", "s.submitted_by_id"),
  },

  actions: {
    approve: {
      label: "Approve",
      needs: "admin:curate",
      applies: (_actor, row) => row.status !== "published",
      immediate: true,
      settles: true,
      run: async (actor, ids) =>
        `Approved ${formatCount(await approveSubmissions(actor, ids), "submission")}.`,
    },
    reject: {
      label: "Reject",
      needs: "admin:curate",
      applies: (_actor, row) => row.status === "pending",
      inRows: true,
      settles: true,
      inputs: {
        reason: {
          label: "Reason",
          control: "text",
          hint: "The submitter sees it on their profile.",
        },
      },
      run: async (actor, ids, input) =>
        `Rejected ${formatCount(await rejectSubmissions(actor, ids, input), "submission")}.`,
    },
  },
  links(row, actor) {
    const [subject] = [row.page, row.category].flat() as Link[];
    const next = paths.adminRecord("review", row.id);
    return [
      can(actor, "admin:curate") &&
        !!subject?.id && {
          label: "Edit",
          href: paths.adminEdit(subject.resource, subject.id, { next }),
        },
    ];
  },
});
