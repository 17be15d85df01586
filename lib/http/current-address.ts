import { localPath, paths } from "@/lib/paths";
import { currentRequest } from "./request-context";

function currentAddress(): URL {
  const url = new URL(localPath(currentRequest().url), "http://site.invalid");
  // Next.js adds this to the requests that its script makes.
  url.searchParams.delete("_rsc");
  return url;
}

export function currentPath(): string {
  return currentAddress().pathname;
}

/** Where signing in from this page should lead back to. */
export function returnPath(): string {
  const { pathname, search, searchParams } = currentAddress();
  const isAccountForm = [
    paths.login(),
    paths.register(),
    paths.setup(""),
    paths.forgotPassword(),
    paths.resetPassword(""),
  ].includes(pathname);
  return isAccountForm ? localPath(searchParams.get("next")) : pathname + search;
}
