import { json } from "node:stream/consumers";
import sharp from "sharp";
import { PASSWORD } from "../support/rango";
import {
  addCategory,
  addPageHere,
  become,
  confirm,
  expect,
  fill,
  follow,
  hydrated,
  main,
  press,
  register,
  signIn,
  test,
  unique,
  withAndWithoutScripts,
} from "./fixtures";

const file = (buffer: Buffer) => ({ name: "me.jpg", mimeType: "image/jpeg", buffer });
const photo = () =>
  sharp({ create: { width: 1200, height: 900, channels: 3, background: "teal" } })
    .jpeg()
    .toBuffer();

withAndWithoutScripts(() => {
  test("a new member fills in a profile, and a bad picture costs them nothing", async ({
    page,
  }) => {
    const username = unique("night_owl");
    await page.goto("/register?next=/category/trees");
    await fill(page, { Username: username, Email: `${username}@test.example`, Password: PASSWORD });
    await confirm(page, "Register", "Welcome");
    await expect(main(page)).toContainText("NO");

    await fill(page, { Website: "me.example", Bio: "I grow <b>plums</b>." });
    for (const [buffer, message] of [
      [Buffer.from("text"), /not a picture/],
      [Buffer.alloc(11 * 1024 * 1024), /at most 10 MB/],
    ] as const) {
      await page.getByLabel("Picture").setInputFiles(file(buffer));
      await press(page, "Save profile");
      await expect(page.getByLabel("Picture")).toHaveAccessibleDescription(message);
      await expect(page.getByLabel("Bio")).toHaveValue("I grow <b>plums</b>.");
    }
    await page.getByLabel("Picture").setInputFiles(file(await photo()));
    await confirm(page, "Save profile", "saved");
    await expect(page).toHaveURL("/category/trees");

    await page.goto("/profile");
    await fill(page, { Bio: "Plums, mostly." });
    await confirm(page, "Save profile", "saved");
    await page.goto("/users");
    await page.getByLabel("Find a member").fill(username.toUpperCase());
    await press(page, "Find");
    await follow(page, username);
    await expect(main(page).getByRole("heading", { level: 1 })).toHaveText(username);
    await expect(main(page)).toContainText("Plums, mostly.");
    await expect(main(page).getByRole("link", { name: "me.example" })).toHaveAttribute(
      "href",
      "https://me.example/",
    );
    await expect(main(page).locator("img")).toHaveJSProperty("naturalWidth", 256);
  });

  test("a member ends another session, changes the password, downloads their data and leaves", async ({
    page,
    browser,
    baseURL,
  }) => {
    const username = await register(page);
    await addCategory(page, unique("Legacy"));
    await addPageHere(page, { URL: `${username}.example`, Title: "Left behind" });
    const category = page.url();
    const other = await (await browser.newContext({ baseURL })).newPage();
    await signIn(other, username);

    await page.goto("/profile/security");
    await page
      .getByRole("region", { name: "Sessions" })
      .getByRole("listitem")
      .filter({ hasNotText: "This session" })
      .getByRole("button")
      .click();
    await expect(page.getByRole("status")).toContainText("has ended");
    await other.goto("/profile");
    await expect(other).toHaveURL(/login/);
    await other.context().close();

    await fill(page, { "Current password": PASSWORD, "New password": "another long phrase" });
    await confirm(page, "Change password", "password is changed");
    await expect(page.getByLabel("New password")).toHaveValue("");
    const [download] = await Promise.all([
      page.waitForEvent("download"),
      follow(page, "Download your data"),
    ]);
    expect(await json(await download.createReadStream())).toMatchObject({
      username,
      pages: [{ title: "Left behind" }],
    });

    const leaving = page.getByRole("region", { name: "Delete your account" });
    await leaving.getByLabel("Current password").fill("another long phrase");
    await leaving.getByRole("checkbox").check();
    await confirm(page, "Delete my account", "deleted");
    await page.goto(category);
    await follow(page, "Details of Left behind");
    await expect(main(page).getByRole("heading", { level: 1 })).toHaveText("Left behind");
    await expect(main(page)).not.toContainText(`by ${username}`);
  });
});

test("without mail, an admin issues a reset link, and invites someone while registration is by invitation", async ({
  page,
  site,
}) => {
  const member = await register(page);
  const admin = await become(page, site, "admin");
  const linkInNotice = async () =>
    /\/[\w-]+\?\S+/.exec(await page.getByRole("status").innerText())?.[0] ?? "";
  async function setRegistration(policy: string) {
    await page.goto("/admin/settings");
    await page.getByLabel("Registration").selectOption(policy);
    await confirm(page, "Save settings", "saved");
  }
  await page.goto(`/admin/users?q=${member}@`);
  await follow(page, member);
  await follow(page, "Issue a reset link…");
  await confirm(page, "Issue a reset link", "Pass this link on");
  const reset = await linkInNotice();
  await setRegistration("invitation");
  await page.goto("/admin/invitations/new");
  await fill(page, { For: "A friend" });
  await confirm(page, "Save", "Copy this link");
  const invitation = await linkInNotice();

  await page.context().clearCookies();
  expect((await page.goto("/register"))?.status()).toBe(403);
  await page.goto(invitation);
  await fill(page, {
    Username: unique("friend"),
    Email: `${unique("friend")}@test.example`,
    Password: PASSWORD,
  });
  await confirm(page, "Register", "Welcome");
  await page.context().clearCookies();
  await page.goto(reset);
  await fill(page, { "New password": "another long phrase" });
  await confirm(page, "Set password", "you are signed in");
  await signIn(page, admin);
  await setRegistration("open");
});

test("a day counts also when About was not opened on it", async ({ page }) => {
  for (const day of ["2020-01-01", "2020-01-01", "2020-01-05"]) {
    await page.clock.setFixedTime(new Date(day));
    await page.goto("/");
    await hydrated(page);
    await expect
      .poll(() => page.evaluate(() => localStorage.getItem("rango-visits")))
      .toContain(day);
  }
  await page.goto("/about");
  await expect(main(page)).toContainText("You have visited on 3 days");
});

test("password managers get the attributes that they need", async ({ page }) => {
  const attributes = async (path: string) => {
    await page.goto(path);
    return main(page)
      .locator("input[autocomplete]")
      .evaluateAll((inputs) => inputs.map((input) => input.getAttribute("autocomplete")));
  };
  expect(await attributes("/login")).toEqual(["username", "current-password"]);
  expect(await attributes("/register")).toEqual(["username", "email", "new-password"]);
  await register(page);
  expect((await attributes("/profile/security")).slice(0, 3)).toEqual([
    "username",
    "current-password",
    "new-password",
  ]);
});
