import { hash } from "node:crypto";

/** Raise this with any change to `urlKeyOf`, and redo the rows of older versions. */
export const URL_KEY_VERSION = 1;

/**
 * What two addresses of the same page share: it ignores the scheme, a leading "www.", a trailing
 * slash and the order of parameters. Hashed to a UUID's 16 bytes, which keeps its index small.
 */
export function urlKeyOf(storedUrl: string): string {
  const url = new URL(storedUrl);
  const host = url.host.replace(/^www\./, "");
  const path = url.pathname.replace(/\/$/, "");
  const query = url.search.slice(1).split("&").filter(Boolean).sort().join("&");
  return hash("sha256", `${host}${path}?${query}${url.hash}`).replace(
    /^(.{8})(.{4})(.{4})(.{4})(.{12}).*/,
    "$1-$2-$3-$4-$5",
  );
}
