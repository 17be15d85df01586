import { Refusal } from "@/lib/errors";
import { isMember, type Actor } from "./actor";

export interface CategoryFacts {
  addedById: number | null;
  /** Whether it holds a page or a subcategory that its author did not put there. */
  usedByOthers: boolean;
}

export interface ListingFacts {
  listedById: number | null;
}

export interface PageFacts {
  addedById: number | null;
  listings: ListingFacts[];
}

/** Each action, with the facts that deciding on it takes. */
interface Subjects {
  "category:add": [];
  "category:edit": [CategoryFacts];
  "category:remove": [CategoryFacts];
  "category:like": [];
  "page:add": [];
  "page:edit": [PageFacts];
  "listing:remove": [ListingFacts];
  "directory:import": [];
  "directory:export": [];
  "user:manage": [];
}

export type Action = keyof Subjects;

const isSignedIn = (actor: Actor) => actor.role !== "visitor";
const isAdmin = (actor: Actor) => actor.role === "admin";
const moderates = (actor: Actor) => isAdmin(actor) || actor.role === "moderator";
const contributes = (actor: Actor) => isSignedIn(actor) && actor.role !== "viewer";
const is = (actor: Actor, userId: number | null) =>
  contributes(actor) && isMember(actor) && actor.id === userId;

const controlsCategory = (actor: Actor, category: CategoryFacts) =>
  moderates(actor) || (is(actor, category.addedById) && !category.usedByOthers);

const RULES: { [A in Action]: (actor: Actor, ...subject: Subjects[A]) => boolean } = {
  "category:add": contributes,
  "category:edit": controlsCategory,
  "category:remove": controlsCategory,
  "category:like": (actor) => contributes(actor) && isMember(actor),
  "page:add": contributes,
  "page:edit": (actor, page) =>
    moderates(actor) ||
    (is(actor, page.addedById) && page.listings.every(({ listedById }) => is(actor, listedById))),
  "listing:remove": (actor, listing) => moderates(actor) || is(actor, listing.listedById),
  "directory:import": isAdmin,
  "directory:export": isAdmin,
  "user:manage": isAdmin,
};

export function can<A extends Action>(actor: Actor, action: A, ...subject: Subjects[A]): boolean {
  return RULES[action](actor, ...subject);
}

/** Whether to show a control: to those who may use it, and to visitors, whom it leads to sign in. */
export function offers(
  actor: Actor,
  action: "category:add" | "category:like" | "page:add",
): boolean {
  return !isSignedIn(actor) || can(actor, action);
}

export function authorize<A extends Action>(
  actor: Actor,
  action: A,
  ...subject: Subjects[A]
): void {
  if (can(actor, action, ...subject)) return;
  if (!isSignedIn(actor)) throw new Refusal("signed-out", "Sign in to do this.");
  throw new Refusal("forbidden", "Your account may not do this.");
}
