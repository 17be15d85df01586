import { startMailbox } from "../support/mailbox";
import { PASSWORD } from "../support/rango";
import {
  confirm,
  expect,
  fill,
  follow,
  main,
  onOwnSite,
  openSite,
  press,
  register,
  signIn,
  test,
  unique,
  withAndWithoutScripts,
  type Site,
} from "./fixtures";
import { expectSoundScreens } from "./screens";

let mailbox: Awaited<ReturnType<typeof startMailbox>>;
let site: Site;
test.beforeAll(async () => {
  mailbox = await startMailbox();
  site = await openSite(undefined, {
    SMTP_URL: mailbox.url,
    MAIL_FROM: "Links <links@test.example>",
  });
});
test.afterAll(() => site.close().then(mailbox.close));
onOwnSite(() => site);

async function mailTo(to: string, subject: RegExp) {
  const find = () => mailbox.mails.find((mail) => mail.to === to && subject.test(mail.subject));
  await expect.poll(find, { timeout: 60_000 }).toBeTruthy();
  return find() as (typeof mailbox.mails)[number];
}

withAndWithoutScripts((scripts) => {
  test("an address is confirmed by mail, and changes only once the new one is", async ({
    page,
  }) => {
    const username = await register(page);
    const [old, changed] = [`${username}@test.example`, `${unique("new")}@test.example`];
    const welcome = await mailTo(old, /Confirm/);
    expect(welcome.from).toBe("links@test.example");
    if (scripts) await expectSoundScreens(page, [welcome.link], 0);
    await page.goto(welcome.link);
    await confirm(page, "Confirm", "is confirmed");
    await expect(main(page)).toContainText(`${old} Confirmed`);
    expect((await page.goto(welcome.link))?.status()).toBe(404);

    await page.goto("/profile");
    await fill(page, { "New email": changed, "Current password": PASSWORD });
    await confirm(page, "Change email", "We sent a link");
    await expect(main(page)).toContainText(`${old} Confirmed`);
    await page.goto((await mailTo(changed, /Confirm/)).link);
    await confirm(page, "Confirm", "is confirmed");
    await mailTo(old, /was changed/);
    await signIn(page, changed);
  });

  test("a forgotten password is reset by mail, which is tried again, and the reply hides who has an account", async ({
    page,
  }) => {
    const username = await register(page);
    const email = `${username}@test.example`;
    await mailTo(email, /Confirm/);
    mailbox.failures = 1;
    await page.context().clearCookies();

    const replies = [];
    for (const address of ["nobody@test.example", ` ${email.toUpperCase()} `]) {
      await page.goto("/login");
      await follow(page, "Forgot your password?");
      await fill(page, { Email: address });
      await confirm(page, "Send the link", "on its way");
      replies.push([page.url(), await main(page).innerText()]);
    }
    expect(replies[0]).toEqual(replies[1]);

    const { link } = await mailTo(email, /Reset/);
    expect([mailbox.failures < 0, mailbox.mails.some(({ to }) => to.startsWith("nobody"))]).toEqual(
      [true, false],
    );
    if (scripts) await expectSoundScreens(page, [link, "/forgot-password"], 1);
    await page.goto(link);
    await fill(page, { "New password": "another long phrase" });
    await confirm(page, "Set password", "you are signed in");
    expect((await page.goto(link))?.status()).toBe(404);
    await signIn(page, username, "another long phrase");
  });
});

test("requests for one address are limited, whether or not it is known", async ({ page }) => {
  for (let turn = 0; turn < 6; turn++) {
    await page.goto("/forgot-password");
    await fill(page, { Email: "stranger@test.example" });
    if (turn < 5) await confirm(page, "Send the link", "on its way");
  }
  await press(page, "Send the link");
  await expect(main(page).getByRole("alert")).toContainText(/too many.*Try again in \d+ minutes/);
});
