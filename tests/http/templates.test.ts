import { runInNewContext } from "node:vm";
import fc from "fast-check";
import { beforeEach, expect, test } from "vitest";
import { OPERATOR } from "@/lib/auth/actor";
import { addCategory } from "@/lib/categories/add-category";
import { setLike } from "@/lib/categories/set-like";
import { db } from "@/lib/db/client";
import { paths } from "@/lib/paths";
import { saveSettings } from "@/lib/site/settings";
import {
  importMarkdown,
  makeCategory,
  makeEditor,
  makePage,
  makeUser,
  times,
} from "../support/records";
import { setUpSite, visibleText } from "../support/site";

// Set, so that members are offered the web. Nothing asks it.
const site = setUpSite(
  { RATE_LIMITS: "off", SEARXNG_URL: "http://127.0.0.1:1" },
  { proxied: true },
);
beforeEach(async () => {
  await makeCategory("Plain");
  await expect.poll(async () => (await site.request("/robots.txt")).headers["x-cache"]).toBe("hit");
  // The first rendering of each is a full one.
  await Promise.all(
    ["/search", "/category/plain"].map((path) => site.request(path, { method: "HEAD" })),
  );
});

const UNCOUNTED = { headers: { "user-agent": "curl" } };
const TRICKY = [
  "first ",
  "frist",
  "été",
  "東京",
  '"><script>',
  "</script>",
  "<!--",
  "$",
  "$L1",
  "$$ $& $'",
  "/",
  "\\",
  "\\n",
  "'",
  "&amp;",
  "%s",
  "%",
  "\u2028",
];
const samples = (numRuns: number, seed: number) =>
  fc
    .sample(
      fc.array(
        fc.oneof(fc.constantFrom(...TRICKY), fc.string({ unit: "grapheme", maxLength: 3 })),
        { minLength: 1, maxLength: 4 },
      ),
      { seed, numRuns },
    )
    .map((pieces) => pieces.join(""));

function payloadOf(page: string): string {
  const self = { __next_f: [] };
  for (const [, script] of page.matchAll(/<script nonce="\w+">(self\.__next_f[^]*?)<\/script>/g))
    runInNewContext(script, { self });
  return self.__next_f.map(([, text]) => text).join("");
}

/** What a browser makes of an answer, without what differs from one rendering to the next. */
async function seen(path: string, cookie: string) {
  const { status, headers, body } = await site.request(path, {
    headers: { cookie, ...UNCOUNTED.headers },
  });
  const [head, rest] = body
    .replace(/<script(?! type)[^]*?<\/script>| (nonce|data-inert)="\w+"|\$ACTION_\w+/g, "")
    .split("<body");
  const strings = Array.from(payloadOf(body).matchAll(/"(\\.|[^"\\])*"/g), ([quoted]) =>
    JSON.parse(quoted),
  );
  // References between its rows, nonces, and the query, which the router takes from the address.
  const last = path.split("?")[0].split("/").at(-1);
  const incidental = /^\$[^$]|^[\da-f-]{32,36}$|^\/_next\/|^[^/]*\?\w+=/;
  return {
    answer: [status, headers["content-type"], headers.location],
    head: head.split(/(?=<)/).sort(),
    rest,
    payload: [...new Set(strings)]
      .filter((text) => !incidental.test(text) && (text !== last || !path.includes("?")))
      .sort(),
  };
}

/** A notice, even an empty one, makes Next.js render the page. */
async function expectSameAsInFull(path: string, cookie = "") {
  const [filled, full] = [await seen(path, cookie), await seen(path, `${cookie}; rango-notice=`)];
  expect(filled, `${path} ${cookie.slice(0, 20)}`).toEqual(full);
}

test("a category from a template is the one that Next.js renders, whatever its text", async () => {
  await makeUser("reader");
  const { cookie } = await site.signIn("reader");
  const names = [...new Set(samples(25, 1).map((name, at) => `${name} ${at}`))];
  for (const [at, name] of names.entries()) {
    const category = await addCategory(OPERATOR, {
      name,
      description: at % 3 ? names.at(-at) : "",
    });
    if (at % 2) await makePage(`Page ${at}`, [category]);
    await expectSameAsInFull(paths.category(category.slug), cookie);
  }
});

test("it is also the same for each kind of user, and in each state", async () => {
  await importMarkdown(
    `## Many\n${times(55, (n) => `- [Item ${n}](https://a.example/${n})`).join("\n")}\n### Below\n- [One](https://b.example)`,
  );
  const many = await db().category.update({ where: { slug: "many" }, data: { likes: 1234 } });
  const [owner] = [
    await makeUser("owner"),
    await makeUser("viewer", "viewer"),
    await makeEditor("editor", many),
  ];
  await makePage("Tagged", [await makeCategory("Own", undefined, owner), many], owner, [
    { name: "Red" },
  ]);
  await setLike(owner, "many", true);
  const next =
    /rel="next" href="(.*?)"/.exec((await site.request("/category/many", UNCOUNTED)).body)?.[1] ??
    "";
  expect(next).toContain("cursor=");
  const sessions = await Promise.all(
    ["owner", "viewer", "editor"].map((name) => site.signIn(name)),
  );
  for (const { cookie } of [{ cookie: "" }, ...sessions])
    for (const rest of [
      "many",
      "own",
      "below",
      "plain",
      "many?sort=title&tag=tag%2Fred",
      next.slice(10),
      "many?cursor=junk",
      "MANY",
      "none",
    ])
      await expectSameAsInFull(`/category/${rest}`, cookie);
});

test("a search from a template is the one that Next.js renders, whatever is typed", async () => {
  await importMarkdown(
    `## Many\n${times(25, (n) => `- [First ${n}](https://a.example/${n})`).join("\n")}`,
  );
  for (const query of [
    "",
    "q=first&q=second",
    "q=first&category=many",
    "q=first&category=none",
    "q=first&cursor=junk",
    `q=${"long".repeat(60)}`,
    "q=%00%0A",
  ])
    await expectSameAsInFull(`/search${query && "?"}${query}`);
  for (const q of samples(25, 2)) await expectSameAsInFull(paths.search({ q }));
});

test("a template is used, and keeps nothing of one request for the next", async () => {
  await makePage("First", [await makeCategory("Shelf")]);
  await Promise.all([makeUser("early"), makeUser("later")]);
  const [early, later] = [await site.signIn("early"), await site.signIn("later")];
  const first = await site.request("/search?q=first+-planted", { headers: early });
  await db().page.updateMany({ data: { views: 77 } });
  const second = await site.request("/search?q=first", { headers: later });

  // Each rendering by Next.js has a key of its own.
  const [key, sameKey] = [first, second].map(
    ({ body }) => /"render":"(.+?)"/.exec(payloadOf(body))?.[1],
  );
  expect([key?.length, sameKey]).toEqual([36, key]);
  expect(visibleText(second.body)).toMatch(/later.*77 clicks/);
  expect(second.body).not.toMatch(/planted|early/);
  expect(second.headers["cache-control"]).toContain("no-store");
  const nonces = [first, second].flatMap(({ body, headers }) => {
    const text = `${headers["content-security-policy"]} ${headers.link} ${body}`;
    return [...new Set(Array.from(text.matchAll(/nonce\W+([\da-f]{32})/g), ([, nonce]) => nonce))];
  });
  expect([nonces.length, new Set(nonces).size]).toEqual([2, 2]);

  await db().session.deleteMany();
  expect(visibleText((await site.request("/category/shelf", { headers: later })).body)).toContain(
    "Sign in",
  );
});

test("a template shows the site's new name, and a title keeps its dollar signs", async () => {
  const { slug } = await makeCategory("A$$B $& x");
  await makeUser("reader");
  const { cookie } = await site.signIn("reader");
  await seen(paths.category(slug), cookie);
  await saveSettings(OPERATOR, { name: "Renamed" });
  expect((await seen(paths.category(slug), cookie)).head).toContain(
    "<title>A$$B $&amp; x · Renamed",
  );
  await expectSameAsInFull(paths.category(slug), cookie);
});
