import { gunzipSync } from "node:zlib";
import { beforeEach, expect, test } from "vitest";
import { OPERATOR } from "@/lib/auth/actor";
import { editCategory } from "@/lib/categories/edit-category";
import { announceEverything } from "@/lib/db/announce";
import { db } from "@/lib/db/client";
import { checkLinks } from "@/lib/link-health/check-links";
import { approveSubmissions } from "@/lib/moderation/decide";
import { suspendUsers } from "@/lib/moderation/suspend-users";
import { addPage } from "@/lib/pages/add-page";
import { editListing } from "@/lib/pages/edit-listing";
import { editPage } from "@/lib/pages/edit-page";
import { removePages } from "@/lib/pages/remove-pages";
import { saveSettings } from "@/lib/site/settings";
import { editTag } from "@/lib/tags/edit-tag";
import { rango } from "../support/rango";
import {
  importMarkdown,
  listingOf,
  makeCategory,
  makePage,
  makeUser,
  times,
} from "../support/records";
import { serveForTest } from "../support/serve-for-test";
import { setUpSite, visibleText } from "../support/site";

const site = setUpSite({ RATE_LIMITS: "off" }, { proxied: true });
let [a, b, page] = [] as { id: number; slug: string }[];
beforeEach(async () => {
  [a, b] = [await makeCategory("A"), await makeCategory("B")];
  page = await makePage("First", [a]);
  await expect.poll(() => source("/robots.txt")).toBe("hit");
});

const source = async (path: string, headers = {}) =>
  (await site.request(path, { headers })).headers["x-cache"];
const text = async (path: string) => visibleText((await site.request(path)).body);
const LIST = /FROM listing l JOIN page p/;

test("a hit costs no query, replays its nonce, is stored compressed, and answers a conditional request", async () => {
  const first = await site.request("/category/a", { method: "HEAD" });
  site.proxy.statements.length = 0;
  const hit = await site.request("/category/a", {
    headers: { "accept-encoding": "br, gzip", "user-agent": "curl" },
  });
  expect([hit.headers["x-cache"], hit.headers["content-encoding"], site.queries()]).toEqual([
    "hit",
    "gzip",
    [],
  ]);
  const policy = String(first.headers["content-security-policy"]);
  expect(String(gunzipSync(hit.bytes))).toContain(`nonce="${/'nonce-(.+?)'/.exec(policy)?.[1]}"`);
  expect(
    await site.request("/category/a", { headers: { "accept-encoding": "gzip;q=0" } }),
  ).toMatchObject({ body: String(gunzipSync(hit.bytes)) });

  const conditional = { headers: { "if-none-match": String(hit.headers.etag) } };
  expect(await site.request("/category/a", conditional)).toMatchObject({
    status: 304,
    body: "",
    headers: { "content-security-policy": policy },
  });
  await editPage(OPERATOR, { id: page.id, title: "Second" });
  await expect.poll(async () => (await site.request("/category/a", conditional)).status).toBe(200);
  expect((await site.request("/category/a")).headers["content-security-policy"]).not.toBe(policy);
});

test("parameters that mean nothing make no entries, and leave no trace in the page", async () => {
  expect(await source("/category/a?utm_source=planted")).toBe("miss");
  for (const query of ["", "?x=1", "?sort=views", "?sort=junk&cursor="])
    expect(await source(`/category/a${query}`)).toBe("hit");
  expect((await site.request("/category/a")).body).not.toContain("planted");
  expect([await source("/category/a?sort=new"), await source("/category/a?x&sort=new")]).toEqual([
    "miss",
    "hit",
  ]);
  for (const path of [
    "/category/none",
    "/category/%61",
    `/page/0${page.id}`,
    "/category/a?cursor=junk",
    "/category/a?q=first",
    "/search?q=first",
  ]) {
    await source(path);
    expect(await source(path), path).not.toBe("hit");
  }
});

test("concurrent misses render once, and each counts as a view", async () => {
  site.proxy.statements.length = 0;
  const replies = await Promise.all(times(20, () => site.request("/category/a")));
  expect([
    new Set(replies.map(({ body }) => body)).size,
    site.queries().filter((one) => LIST.test(one)).length,
  ]).toEqual([1, 1]);
  await expect
    .poll(async () => (await db().category.findUnique({ where: { id: a.id } }))?.views)
    .toBe(20);
});

test("nothing personal is stored or served, and React payloads are kept apart", async () => {
  await makeUser("reader");
  const session = await site.signIn("reader");
  const notice = { cookie: `rango-notice=${Buffer.from("For my eyes").toString("base64url")}` };
  for (let round = 0; round < 2; round++) {
    const [member, noticed] = [
      await site.request("/", { headers: session }),
      await site.request("/", { headers: notice }),
    ];
    const payload = await site.request("/?_rsc", { headers: { rsc: "1" } });
    expect([member.body, noticed.body]).toEqual([
      expect.stringContaining("reader"),
      expect.stringContaining("For my eyes"),
    ]);
    expect(member.headers["cache-control"]).toContain("no-store");
    expect([payload.headers["content-type"], payload.headers["x-cache"]]).toEqual([
      "text/x-component",
      undefined,
    ]);
    const visitor = await site.request("/", {
      headers: { host: "planted.example", cookie: "other=planted" },
    });
    expect(visitor.headers).toMatchObject({
      "x-cache": round ? "hit" : "miss",
      "content-type": expect.stringContaining("html"),
    });
    expect(visitor.body).not.toMatch(/reader|For my eyes|planted/);
  }
  expect([await source("/about"), await source("/login")]).toEqual([undefined, undefined]);
});

test("a new page outdates its own categories, and no others", async () => {
  await Promise.all(["/", "/category/a", "/category/b"].map((path) => source(path)));
  await makePage("Second", [a]);
  await expect.poll(() => text("/category/a")).toContain("Second");
  expect([await source("/"), await source("/category/b")]).toEqual(["miss", "hit"]);
});

test("after each kind of change, from another process, the cache shows what a fresh rendering does", async () => {
  const [member, gone] = [await makeUser("member"), await serveForTest({})];
  const below = await makeCategory("Below", b);
  const paths = [
    "/",
    "/category/a",
    "/category/b",
    "/category/below",
    `/page/${page.id}`,
    "/feed.xml",
    "/api/categories/suggest?q=a",
    "/search?q=example",
  ];
  const withoutCounts = async () =>
    (await Promise.all(paths.map(text))).map((one) =>
      one.replace(/\d+( (view|link|click)s?)?/g, ""),
    );
  const changes = {
    "a page is listed again, with a tag": () =>
      addPage(OPERATOR, {
        url: "test.example/First",
        title: "x",
        categories: [below.slug],
        tags: [{ name: "Red" }],
      }),
    "a page is edited": () => editPage(OPERATOR, { id: page.id, title: "Edited", url: gone.url }),
    "a link dies": async () => {
      for (const day of [1, 2, 3])
        await checkLinks([page.id], { pauseMs: 0, now: () => new Date(Date.UTC(2030, 0, day)) });
    },
    "a tag is renamed": async () =>
      editTag(OPERATOR, { id: (await db().tag.findFirstOrThrow()).id, name: "Blue" }),
    "a listing gets a note": async () =>
      editListing(OPERATOR, { id: await listingOf(page.id, a), note: "Noted" }),
    "a category is renamed": () =>
      editCategory(OPERATOR, { id: below.id, name: "Above", slug: "below" }),
    "the site is renamed": () => saveSettings(OPERATOR, { name: "Renamed", review: "everyone" }),
    "a submission is approved": async () => {
      await makePage("Held", [a], member);
      await withoutCounts();
      await approveSubmissions(OPERATOR, [(await db().submission.findFirstOrThrow()).id]);
    },
    "a spammer's pages are removed": () =>
      suspendUsers(OPERATOR, [member.id], { trashSubmissions: true }),
    "a page is trashed": () => removePages(OPERATOR, [page.id]),
    "the command imports": () =>
      rango(["import", "tests/fixtures/garden.md", "--into", "a"], {
        DATABASE_URL: site.database.url,
      }),
  };
  for (const [name, change] of Object.entries(changes)) {
    const before = await withoutCounts();
    await change();
    const cached = await withoutCounts();
    await announceEverything(db());
    expect(cached, name).toEqual(await withoutCounts());
    expect(cached, name).not.toEqual(before);
  }
});

test("a change that races with a rendering is not lost", async () => {
  site.proxy.holds = LIST;
  const early = text("/category/a");
  await expect.poll(() => site.proxy.held.length).toBe(1);
  await expect
    .poll(
      () =>
        db()
          .$queryRaw`SELECT FROM pg_stat_activity WHERE datname = current_database() AND state = 'active'`,
    )
    .toHaveLength(1);
  await editPage(OPERATOR, { id: page.id, title: "Second" });
  const late = text("/category/a");
  await source("/robots.txt");
  site.proxy.release();
  expect(
    [await early, await late, await text("/category/a")].map(
      (one) => /First|Second/.exec(one)?.[0],
    ),
  ).toEqual(["First", "Second", "Second"]);
});

test.each(["cutListener", "freezeListener"] as const)(
  "with %s, nothing stale is served, and the cache comes back",
  async (fault) => {
    await source("/category/a");
    await db().page.update({ where: { id: page.id }, data: { title: "Unannounced" } });
    expect(await text("/category/a")).toContain("First");
    site.proxy[fault]();
    expect(await text("/category/a")).toContain("Unannounced");
    await expect.poll(() => source("/category/a")).toBe("hit");
    expect(await text("/category/a")).toContain("Unannounced");
  },
);

test("each page's number of queries stays the same as rows grow", async () => {
  await makeUser("admin", "admin");
  const session = await site.signIn("admin");
  const expected = {
    "/": 9,
    "/categories": 5,
    "/category/a": 7,
    "/category/b": 6,
    [`/page/${page.id}`]: 8,
    "/search?q=item": 8,
    "/resources": 7,
    "/tags/tag/red": 9,
    "/users/admin": 8,
    "/feed.xml": 3,
    "/sitemap.xml": 8,
    "/api/v1/pages": 4,
    "/admin": 9,
    "/admin/pages": 5,
    "/admin/categories": 5,
    "/admin/listings": 5,
    "/admin/links": 5,
  };
  await makeCategory("Child", a);
  await makePage("Tagged", [b], OPERATOR, [{ name: "Red" }]);
  for (const size of [25, 120]) {
    await importMarkdown(
      times(
        size,
        (n) =>
          `## A\n- [Item ${n}](https://a.example/${n})\n### Sub ${n}\n- [Other](https://b.example/${n})`,
      ).join("\n"),
    );
    await db()
      .$executeRaw`INSERT INTO page_tag SELECT p.id, t.id, '{}', true FROM page p, tag t ON CONFLICT DO NOTHING`;
    await db()
      .$executeRaw`INSERT INTO link_check (page_id, outcome, detail, checked_at) SELECT id, 'dead', '', now() FROM page ON CONFLICT DO NOTHING`;
    const counted = {};
    for (const path of Object.keys(expected)) {
      await announceEverything(db());
      site.proxy.statements.length = 0;
      expect(
        (await site.request(path, { headers: { ...session, "user-agent": "curl" } })).status,
      ).toBe(200);
      counted[path] = site.queries().length;
    }
    expect.soft(counted, `${size} rows`).toEqual(expected);
  }
});
