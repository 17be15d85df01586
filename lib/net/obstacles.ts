import type { Head } from "./request";

// Pages that stand in front of the one that was asked for, often with status 200.

const CHALLENGE_TITLE = new RegExp(
  `^(${[
    "just a moment",
    "one moment,? please",
    "please wait",
    "attention required",
    "checking your browser.*",
    "checking if the site connection is secure",
    "(please )?verify(ing)? (that )?you('| a)re (a )?human",
    "are you (a )?(robot|human)",
    "making sure you're not a bot",
    "(human|bot|browser) verification",
    "(robot|security) check(point)?",
    "vercel security checkpoint",
    "client challenge",
    "captcha( challenge)?",
    "ddos-guard",
    "pardon our interruption",
    "request rejected",
    "access denied",
    "access to this page has been denied",
    "you have been blocked",
    "sucuri website firewall.*",
    "请稍候",
  ].join("|")})[.…!?]*$`,
  "i",
);
const ERROR_WORDS =
  "(page |file |site )?not found|forbidden|unauthorized|bad (gateway|request)|gateway time-?out|internal server error|service (temporarily )?unavailable|too many requests";
const ERROR_TITLE = new RegExp(
  `^((http )?(error )?(40[0-4]|410|429|50[0-4])( error)?:?( (${ERROR_WORDS}))?|${ERROR_WORDS}|(an )?error( occurred)?|this page could not be found)[.!]*$`,
  "i",
);

/** A title is often the page's name and the site's. */
const partsOf = (title: string) => title.replaceAll("’", "'").split(/ [|·•–—-] |: /);

export function isChallenge({ headers }: Head, title = ""): boolean {
  return (
    headers.get("cf-mitigated") === "challenge" ||
    headers.get("x-vercel-mitigated") === "challenge" ||
    headers.has("x-amzn-waf-action") ||
    CHALLENGE_TITLE.test(partsOf(title)[0] ?? "")
  );
}

/** An article about an error has more to its title than the error and a site's name. */
export function isErrorTitle(title: string): boolean {
  const parts = partsOf(title);
  const errors = parts.filter((part) => ERROR_TITLE.test(part));
  const isVague = errors.length === 1 && /^(error|forbidden|unauthorized)$/i.test(errors[0] ?? "");
  return errors.length > 0 && parts.length - errors.length <= (isVague ? 0 : 1);
}
