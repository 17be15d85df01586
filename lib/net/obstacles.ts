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
    "captcha (challenge|verification)",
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
const ERROR_WORDS = [
  "(page |file |site )?not found|(this |that |the )?page (could not|cannot|can't) be found|(this |that |the )?page does(n't| not) exist",
  "forbidden|unauthorized|bad (gateway|request)|gateway time-?out|internal server error|service (temporarily )?unavailable|too many requests",
  "seite nicht gefunden|page (non trouvée|introuvable)|p[aá]gina (no encontrada|não encontrada|non trovata)|страница не найдена",
  "页面(不存在|未找到)|找不到页面|ページが見つかりません(でした)?",
].join("|");
const ERROR_TITLE = new RegExp(
  `^((oops|whoops|sorry)[!,.]* )?((http )?(error )?(40[0-4]|410|429|50[0-4])( error)?[:.]?( ?\\(?(${ERROR_WORDS})\\)?)?|${ERROR_WORDS}|an error occurred)[.!1]*$`,
  "i",
);

/** A title is often the page's name and the site's. */
const partsOf = (title: string) => title.replaceAll("’", "'").split(/ [|·•–—-] |: /);

export function isChallenge({ headers }: Head, title = ""): boolean {
  return (
    headers.get("cf-mitigated") === "challenge" ||
    headers.get("x-vercel-mitigated") === "challenge" ||
    headers.has("x-amzn-waf-action") ||
    partsOf(title).some((part) => CHALLENGE_TITLE.test(part))
  );
}

/** In doubt it says yes: typing a title costs less than listing a wrong one. */
export function isErrorTitle(title: string): boolean {
  return /^error$/i.test(title) || partsOf(title).some((part) => ERROR_TITLE.test(part));
}
