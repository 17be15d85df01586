export const ROLES = ["member", "viewer", "moderator", "admin"] as const;
export type Role = (typeof ROLES)[number];

export const ROLE_NAMES: Record<Role, string> = {
  member: "Member",
  viewer: "Viewer",
  moderator: "Moderator",
  admin: "Admin",
};

/** Whoever is asking: a user, a visitor, or the operator at the command line. */
export interface Actor {
  id: number | null;
  username: string;
  role: Role | "visitor";
  /** The categories that they were appointed to curate. */
  editorOf: number[];
  /** The session that the request came with, if it came with one. */
  sessionId?: string;
}

export interface Member extends Actor {
  id: number;
  role: Role;
}

export const VISITOR: Actor = { id: null, username: "(visitor)", role: "visitor", editorOf: [] };
export const OPERATOR: Actor = {
  id: null,
  username: "(command line)",
  role: "admin",
  editorOf: [],
};

export function isMember(actor: Actor): actor is Member {
  return actor.id !== null;
}
