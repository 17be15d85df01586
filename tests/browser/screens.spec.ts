import { addCategory, addPageHere, become, register, test, unique } from "./fixtures";
import { expectSoundScreens } from "./screens";

test("a visitor's screens are accessible and fit a phone", async ({ page }) => {
  await expectSoundScreens(page, [
    "/",
    "/categories",
    "/categories?q=fr",
    "/search",
    "/search?q=plant+sead",
    "/category/trees",
    "/category/tres",
    "/page/1",
    "/about",
    "/login",
    "/register",
    "/forgot-password",
    "/users",
    "/resources",
    "/api/docs",
  ]);
});

test("a member's screens do too, with the longest text that is allowed", async ({ page }) => {
  const username = await register(page, unique("W".repeat(27)));
  await addCategory(page, unique("W".repeat(125)), "وصف طويل ".repeat(40));
  const category = page.url();
  await addPageHere(page, {
    URL: `${"w".repeat(60)}.example/${"w".repeat(1900)}`,
    Title: "W".repeat(300),
    Description: "W".repeat(4000),
  });
  const details = await page.getByRole("link", { name: /^Details/ }).getAttribute("href");
  await expectSoundScreens(page, [
    "/",
    "/categories",
    category,
    `${category}/add-page`,
    `${category}/edit`,
    `${details}`,
    `${details}/edit`,
    "/add-category",
    "/welcome",
    "/profile/security",
    `/users/${username}`,
  ]);
});

test("the admin's screens do too", async ({ page, site }) => {
  await become(page, site, "admin");
  await expectSoundScreens(page, [
    "/admin",
    "/admin/settings",
    "/admin/pages",
    "/admin/audit",
    "/admin/review",
    "/admin/categories/1",
    "/admin/pages/1/edit",
    "/admin/navigation/new",
    "/admin/categories/act?do=merge&id=1",
    "/page/1/report",
    "/profile",
  ]);
});
