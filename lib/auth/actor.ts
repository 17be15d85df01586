export const ROLES = ["member", "viewer", "moderator", "admin"] as const;
export type Role = (typeof ROLES)[number];

/** Whoever is asking: a user, a visitor, or the operator at the command line. */
export interface Actor {
  id: number | null;
  username: string;
  role: Role | "visitor";
}

export interface Member extends Actor {
  id: number;
  role: Role;
}

export const VISITOR: Actor = { id: null, username: "(visitor)", role: "visitor" };
export const OPERATOR: Actor = { id: null, username: "(command line)", role: "admin" };

export function isMember(actor: Actor): actor is Member {
  return actor.id !== null;
}
