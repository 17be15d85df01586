import sharp from "sharp";
import { describe, expect, test } from "vitest";
import { editUser } from "@/lib/accounts/edit-user";
import { issueResetLink } from "@/lib/accounts/reset-password";
import { OPERATOR } from "@/lib/auth/actor";
import { db } from "@/lib/db/client";
import { suspendUsers } from "@/lib/moderation/suspend-users";
import { PASSWORD } from "../support/rango";
import { makeCategory, makePage, makeUser, times } from "../support/records";
import { cookiesOf, setUpSite, visibleText } from "../support/site";

const site = setUpSite({ TRUST_PROXY: "1" });

const from = (address: string) => ({ "x-forwarded-for": address });
const signIn = (password: string, headers = {}) =>
  site.act("signInAction", { username: "reader", password }, headers);
const status = async (path: string, headers: Record<string, string>) =>
  (await site.request(path, { headers })).status;

describe("a copied cookie", () => {
  test("dies with a change of password, while the browser that made it stays signed in", async () => {
    await makeUser("reader");
    const [copied, other] = [await site.signIn("reader"), await site.signIn("reader")];
    const reply = await site.act(
      "changePasswordAction",
      { currentPassword: PASSWORD, password: "another long phrase" },
      copied,
    );
    expect([
      await status("/profile", copied),
      await status("/profile", other),
      await status("/profile", { cookie: cookiesOf(reply) }),
    ]).toEqual([307, 307, 200]);
  });

  test("loses a role, and then everything, on the next request", async () => {
    const { id } = await makeUser("reader", "moderator");
    const session = await site.signIn("reader");
    expect(await status("/admin", session)).toBe(200);
    await editUser(OPERATOR, { id, role: "member" });
    expect(await status("/admin", session)).toBe(403);
    await suspendUsers(OPERATOR, [id], {});
    expect(await status("/profile", session)).toBe(307);
    expect((await signIn(PASSWORD)).message).toBe("This account is suspended.");
  });
});

describe("rate limits", () => {
  test("ten guesses from one address are all that even parallel ones get, on next-auth's endpoint too", async () => {
    await makeUser("reader");
    const replies = await Promise.all(times(14, () => signIn("a wrong guess")));
    expect(
      replies.filter(({ message }) =>
        /too many failed sign-ins. Try again in 1\d minutes/.test(message ?? ""),
      ),
    ).toHaveLength(4);
    const direct = await site.postAuth("callback/credentials", {
      username: " READER ",
      password: PASSWORD,
    });
    expect(direct).toMatchObject({
      status: 429,
      headers: { "retry-after": expect.stringMatching(/^\d+$/) },
    });
    expect((await signIn(PASSWORD, from("192.0.2.1"))).to).toBe("/");
    expect(JSON.stringify(await db().rateLimit.findMany({ select: { key: true } }))).not.toMatch(
      /127\.0|192\.0|reader/,
    );
  });

  test("successful sign-ins do not count, and an IPv6 network counts as one address", async () => {
    await makeUser("reader");
    for (let turn = 0; turn < 12; turn++) expect((await signIn(PASSWORD)).to).toBe("/");
    await Promise.all(times(10, (at) => signIn("a wrong guess", from(`2001:db8::${at}`))));
    expect((await signIn(PASSWORD, from("2001:db8::ffff"))).message).toContain("too many");
  });

  test("guesses from many addresses lock out neither the member's own browser nor a reset, and end by themselves", async () => {
    const { id } = await makeUser("reader");
    const device = { cookie: /rango-device=[^;]+/.exec(cookiesOf(await signIn(PASSWORD)))?.[0] };
    await Promise.all(times(50, (at) => signIn("a wrong guess", from(`192.0.2.${at}`))));
    expect((await signIn(PASSWORD)).message).toContain("too many");
    expect((await signIn(PASSWORD, { cookie: `${device.cookie}x` })).message).toContain("too many");
    expect((await signIn(PASSWORD, device)).to).toBe("/");

    const token = new URL(await issueResetLink(OPERATOR, id)).searchParams.get("token");
    expect(
      await status("/profile", {
        cookie: cookiesOf(await site.act("resetPasswordAction", { token, password: PASSWORD })),
      }),
    ).toBe(200);
    await db().rateLimit.updateMany({ data: { expire: Date.now() - 1 } });
    expect((await signIn(PASSWORD)).to).toBe("/");
  });

  test("registering is limited by address", async () => {
    const attempt = (name: string, address: string) =>
      site.act(
        "registerAction",
        { username: name, email: `${name}@test.example`, password: PASSWORD },
        from(address),
      );
    const replies = await Promise.all(times(31, (at) => attempt(`user${at}`, "192.0.2.1")));
    expect(replies.flatMap(({ message }) => message ?? [])).toEqual([
      expect.stringMatching(/too many registrations. Try again in \d+ minutes/),
    ]);
    expect((await attempt("other", "192.0.2.2")).to).toBe("/welcome");
  });

  test("adding is limited by account, wherever it comes from, and curators are exempt", async () => {
    const [category, member, moderator] = [
      await makeCategory("A"),
      await makeUser("reader"),
      await makeUser("moderator", "moderator"),
    ];
    for (let at = 0; at < 60; at++)
      await Promise.all([
        makePage(`P${at}`, [category], member),
        makePage(`Q${at}`, [category], moderator),
      ]);
    const add = async (name: string) =>
      site.act(
        "addCategoryAction",
        { name },
        { ...(await site.signIn(name)), ...from("192.0.2.9") },
      );
    expect([(await add("reader")).message, (await add("moderator")).to]).toEqual([
      expect.stringContaining("too many additions"),
      "/category/moderator",
    ]);
  });
});

test("a picture of several megabytes is taken, and served for good under an address that changes with it", async () => {
  const { id } = await makeUser("reader");
  const session = await site.signIn("reader");
  const noise = { type: "gaussian", mean: 128, sigma: 60 } as const;
  const photo = await sharp({
    create: { width: 2000, height: 1500, channels: 3, background: "grey", noise },
  })
    .jpeg({ quality: 98 })
    .toBuffer();
  expect(photo.length).toBeGreaterThan(2_000_000);
  async function upload() {
    expect(
      (await site.act("editProfileAction", { id, picture: new File([photo], "a.jpg") }, session))
        .message,
    ).toBeUndefined();
    return /\/pictures\/\w+\.webp/.exec((await site.request("/users/reader")).body)?.[0] ?? "";
  }
  const [first, second] = [await upload(), await upload()];
  expect((await site.request(second)).headers).toMatchObject({
    "content-type": "image/webp",
    "cache-control": "public, max-age=31536000, immutable",
  });
  expect((await site.request(first)).status).toBe(404);
});

test("no public page or its data has an email address", async () => {
  const member = await makeUser("reader");
  const { id } = await makePage("Page", [await makeCategory("A", undefined, member)], member);
  for (const path of ["/", "/users", "/users/reader", `/page/${id}`, "/category/a"]) {
    for (const headers of [{}, { rsc: "1" }]) {
      const first = await site.request(path, { headers });
      const { status, body } = first.headers.location
        ? await site.request(first.headers.location, { headers })
        : first;
      expect([status, body.includes("reader@")], path).toEqual([200, false]);
    }
  }
});

test("About counts a day once, and no other page sets a cookie", async () => {
  const visit = async (cookie: string) => {
    const reply = await site.request("/about", { headers: { cookie } });
    return {
      cookie: cookiesOf(reply),
      header: reply.headers["set-cookie"],
      days: /visited on (\d+) day/.exec(visibleText(reply.body))?.[1],
    };
  };
  const today = await visit("rango-visits=4_2020-01-01");
  expect(today).toMatchObject({ days: "5", header: [expect.stringContaining("Path=/about")] });
  expect([
    (await visit(today.cookie.replace(/_\d{4}/, "_2999"))).days,
    (await visit("")).days,
  ]).toEqual(["5", "1"]);
  for (const path of ["/", "/categories", "/users"])
    expect((await site.request(path)).headers["set-cookie"]).toBeUndefined();
});
