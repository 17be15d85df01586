import { beforeEach, describe, expect, test } from "vitest";
import { db } from "@/lib/db/client";
import { expectConsistent, makeCategory, makePage, times } from "../support/records";
import { setUpSite, type Options } from "../support/site";

const site = setUpSite({ TRUST_PROXY: "1" });
let id: number;
beforeEach(async () => {
  ({ id } = await makePage("Page", [await makeCategory("A"), await makeCategory("B")]));
});

const click = (options?: Options) => site.request(`/goto?page_id=${id}`, options);
const from = (address: string) => ({ headers: { "x-forwarded-for": address } });
const clicks = async () => (await db().page.findUniqueOrThrow({ where: { id } })).views;

const UNCOUNTED: Options[] = [
  { method: "HEAD" },
  { headers: { "sec-purpose": "prefetch;prerender" } },
  { headers: { purpose: "prefetch" } },
  { headers: { "user-agent": "Mozilla/5.0 (compatible; Googlebot/2.1)" } },
  { headers: { "user-agent": "curl/8.5.0" } },
  { headers: { "user-agent": "" } },
];

describe("/goto", () => {
  test("has committed the click when it redirects, and ignores a url parameter", async () => {
    const reply = await site.request(`/goto?page_id=${id}&url=https://other.example/`);
    expect(reply).toMatchObject({
      status: 302,
      headers: { location: "https://test.example/Page", "cache-control": "no-store" },
    });
    expect(await clicks()).toBe(1);
  });

  test("counts each of many simultaneous clicks once, in the day's count too", async () => {
    await Promise.all(times(200, (turn) => click(from(`192.0.2.${turn}`))));
    expect(await clicks()).toBe(200);
    expect((await db().dailyPageClicks.aggregate({ _sum: { clicks: true } }))._sum.clicks).toBe(
      200,
    );
    await expectConsistent();
  });

  test("counts 30 clicks of one address, whatever it claims before the trusted proxy", async () => {
    const replies = await Promise.all(
      times(40, (turn) => click(from(`198.51.100.${turn}, 192.0.2.1`))),
    );
    expect(new Set(replies.map(({ headers }) => headers.location))).toEqual(
      new Set(["https://test.example/Page"]),
    );
    expect(await clicks()).toBe(30);
  });

  test("redirects HEAD requests, prefetches and bots without counting them", async () => {
    for (const options of UNCOUNTED)
      expect((await click(options)).headers.location).toBe("https://test.example/Page");
    expect(await clicks()).toBe(0);
  });

  test.each([
    "",
    "?page_id=",
    "?page_id=x",
    "?page_id=-1",
    "?page_id=1.5",
    "?page_id=%00",
    "?page_id=999999",
    `?page_id=${"9".repeat(30)}`,
  ])("sends %j to the home page", async (query) => {
    expect(await site.request(`/goto${query}`)).toMatchObject({
      status: 302,
      headers: { location: "/" },
    });
  });
});

test("a category counts people's views of its page, and nothing else", async () => {
  for (const options of UNCOUNTED) await site.request("/category/a", options);
  for (const path of ["/category/A", "/category/a?cursor=x", "/category/a/add-page", `/page/${id}`])
    await site.request(path);
  await Promise.all(times(12, () => site.request("/category/b")));

  const views = () => db().category.findMany({ orderBy: { slug: "asc" }, select: { views: true } });
  await expect.poll(views).toEqual([{ views: 0 }, { views: 12 }]);
  expect((await db().dailyCategoryViews.aggregate({ _sum: { views: true } }))._sum.views).toBe(12);
});
