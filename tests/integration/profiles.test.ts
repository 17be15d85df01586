import sharp from "sharp";
import { afterEach, describe, expect, test } from "vitest";
import { deleteOwnAccount } from "@/lib/accounts/delete-account";
import { exportOwnData } from "@/lib/accounts/export-data";
import { endOwnSessions, findSessionMember, listSessions } from "@/lib/accounts/sessions";
import { OPERATOR } from "@/lib/auth/actor";
import { getCategory } from "@/lib/categories/find-category";
import { setLike } from "@/lib/categories/set-like";
import { db } from "@/lib/db/client";
import { reportPage } from "@/lib/moderation/report-page";
import { suspendUsers } from "@/lib/moderation/suspend-users";
import { getPage } from "@/lib/pages/find-page";
import { editProfile } from "@/lib/profiles/edit-profile";
import { renderPicture } from "@/lib/profiles/picture";
import { getProfile, listLikedBy, listPagesAddedBy, listProfiles } from "@/lib/profiles/queries";
import { saveSettings } from "@/lib/site/settings";
import { setUpDatabase } from "../support/database";
import { PASSWORD } from "../support/rango";
import {
  expectConsistent,
  makeCategory,
  makeEditor,
  makePage,
  makeUser,
  openSession,
  times,
} from "../support/records";

setUpDatabase();
afterEach(expectConsistent);

const plain = (width: number, height: number, background = "red") =>
  sharp({ create: { width, height, channels: 3, background } });

describe("pictures", () => {
  test("a phone's photo comes out upright, small and without its metadata", async () => {
    // Stored on its side, with the blue half on the left. Orientation 6 turns the left to the top.
    const photo = await plain(4032, 3024)
      .composite([{ input: await plain(2016, 3024, "blue").png().toBuffer(), left: 0, top: 0 }])
      .withMetadata({ orientation: 6 })
      .withExifMerge({ IFD0: { Model: "SecretPhone" }, IFD3: { GPSLatitude: "51/1 30/1 0/1" } })
      .jpeg()
      .toBuffer();
    expect(photo.includes("SecretPhone")).toBe(true);

    const picture = Buffer.from(await renderPicture(photo));
    const { format, width, height, exif, xmp, icc, orientation } = await sharp(picture).metadata();
    expect([format, width, height, exif, xmp, icc, orientation]).toEqual([
      "webp",
      256,
      256,
      undefined,
      undefined,
      undefined,
      undefined,
    ]);
    const [red, , blue] = await sharp(picture)
      .extract({ left: 240, top: 10, width: 1, height: 1 })
      .raw()
      .toBuffer();
    expect([red < 50, blue > 200]).toEqual([true, true]);
  });

  test.each(["png", "webp", "gif", "avif", "tiff"] as const)("%s is read", async (format) => {
    expect(
      (await renderPicture(await plain(40, 30).toFormat(format).toBuffer())).length,
    ).toBeGreaterThan(0);
  });

  test.each([
    ["text", async () => Buffer.from("Not a picture"), /not a picture/],
    ["an empty file", async () => Buffer.alloc(0), /not a picture/],
    [
      "SVG",
      async () => Buffer.from('<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>'),
      /not a picture/,
    ],
    [
      "half a JPEG",
      async () => (await plain(900, 900).jpeg().toBuffer()).subarray(0, 1500),
      /cut short/,
    ],
    [
      "too many pixels",
      () => plain(8000, 7000).png({ compressionLevel: 1 }).toBuffer(),
      /at most 50 megapixels; this has 56/,
    ],
    ["too many bytes", async () => Buffer.alloc(10 * 1024 * 1024 + 1), /at most 10 MB/],
  ])("%s is refused, and nothing of the form is saved", async (_name, make, message) => {
    const member = await makeUser("reader");
    const picture = new File([await make()], "photo.jpg", { type: "image/jpeg" });
    await expect(
      editProfile(member, { id: member.id, bio: "Hello", picture }),
    ).rejects.toMatchObject({ fields: { picture: expect.stringMatching(message) } });
    expect(await getProfile("reader")).toMatchObject({ bio: "", pictureId: null });
  });
});

test("a website is cleaned like any URL, and can be emptied", async () => {
  const member = await makeUser("reader");
  const edit = (website: string) =>
    editProfile(member, { id: member.id, website, username: "other" });
  await edit(" me.example?utm_source=x ");
  expect(await getProfile(" READER ")).toMatchObject({
    username: "reader",
    website: "https://me.example/",
  });
  await expect(edit("javascript:alert(1)")).rejects.toMatchObject({
    fields: { website: expect.any(String) },
  });
  await edit("");
  expect((await getProfile("reader"))?.website).toBe("");
});

test("members are searched by name, never by address, and paged", async () => {
  await db().user.createMany({
    data: times(60, (at) => ({
      username: `a_${at}`,
      usernameKey: `a_${at}`,
      email: `${at}@secret.example`,
    })),
  });
  await suspendUsers(OPERATOR, [(await makeUser("a_gone")).id], {});
  await makeUser("ax");
  const first = await listProfiles("A_");
  expect(first.items.length + (await listProfiles("A_", first.next ?? "")).items.length).toBe(60);
  expect((await listProfiles("secret")).items).toEqual([]);
});

test("a profile shows what is published of what they added and liked", async () => {
  const [member, category] = [await makeUser("reader"), await makeCategory("A")];
  await Promise.all([makePage("Shown", [category], member), setLike(member, "a", true)]);
  await saveSettings(OPERATOR, { review: "everyone" });
  await makePage("Held", [category], member);
  expect([
    (await listPagesAddedBy(member.id)).items,
    (await listLikedBy(member.id)).items,
  ]).toMatchObject([[{ title: "Shown" }], [{ name: "A" }]]);
});

test("a member cannot end another's session", async () => {
  const [one, two] = [await makeUser("one"), await makeUser("two")];
  const token = await openSession(
    one.id,
    "Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0",
  );
  const [session] = await listSessions(one.id);
  await expect(endOwnSessions(two, session.id)).rejects.toMatchObject({ code: "not-found" });
  await endOwnSessions(two, "others");
  expect([session.device, await findSessionMember(token)]).toMatchObject([
    "Firefox on Linux",
    { id: one.id },
  ]);
});

test("a member's data has what they did, and no secret", async () => {
  const [member, category] = [await makeUser("reader"), await makeCategory("A")];
  const page = await makePage("Mine", [category], member);
  await Promise.all([
    setLike(member, "a", true),
    reportPage(member, { pageId: page.id, kind: "spam" }),
    openSession(member.id),
    makePage("Foreign", [category]),
  ]);
  const data = await exportOwnData(member);
  expect(data).toMatchObject({
    email: "reader@test.example",
    pages: [{ title: "Mine" }],
    likes: [{ category: { slug: "a" } }],
    reports: [{ kind: "spam" }],
    sessions: [{}],
  });
  expect(JSON.stringify(data)).not.toMatch(/argon2|Foreign|[0-9a-f]{64}/);
});

describe("deleting an account", () => {
  const confirmed = { currentPassword: PASSWORD, understood: "on" };

  test("keeps their pages unattributed, takes their likes, and leaves their name nowhere", async () => {
    const category = await makeCategory("A");
    const member = await makeEditor("leaver", category);
    const { id } = await makePage("Page", [category], member);
    await editProfile(member, {
      id: member.id,
      bio: "I am leaver",
      picture: new File([await plain(9, 9).png().toBuffer()], "a.png"),
    });
    await Promise.all([setLike(member, "a", true), setLike(await makeUser("other"), "a", true)]);
    await expect(
      deleteOwnAccount(member, { ...confirmed, currentPassword: "wrong" }),
    ).rejects.toMatchObject({ code: "forbidden" });
    await deleteOwnAccount(member, confirmed);

    expect([await getPage(id), await getCategory("a"), await db().picture.count()]).toMatchObject([
      { addedBy: null },
      { likes: 1 },
      0,
    ]);
    const tables = await db().$queryRaw<
      { name: string }[]
    >`SELECT tablename::text AS name FROM pg_tables WHERE schemaname = 'public'`;
    for (const { name } of tables)
      expect(
        await db().$queryRawUnsafe(`SELECT t::text FROM ${name} t WHERE t::text LIKE '%leaver%'`),
        name,
      ).toEqual([]);
  });

  test("is refused to the last admin, also when two leave at once", async () => {
    const admins = [await makeUser("one", "admin"), await makeUser("two", "admin")];
    const results = await Promise.allSettled(
      admins.map((admin) => deleteOwnAccount(admin, confirmed)),
    );
    expect(
      results.flatMap((result) => (result.status === "rejected" ? result.reason.message : [])),
    ).toEqual([expect.stringContaining("last admin")]);
  });
});
