import { describe, expect, test } from "vitest";
import { addUser } from "@/lib/accounts/add-user";
import { register } from "@/lib/accounts/register";
import { findSessionMember } from "@/lib/accounts/sessions";
import { setPassword } from "@/lib/accounts/set-password";
import { createFirstAdmin, issueSetupToken } from "@/lib/accounts/setup";
import { OPERATOR } from "@/lib/auth/actor";
import { db } from "@/lib/db/client";
import { setUpDatabase } from "../support/database";
import { PASSWORD } from "../support/rango";
import { makeUser, openSession, times, userIdFor } from "../support/records";

setUpDatabase();
const account = (username: string) => ({
  username,
  email: `${username}@test.example`,
  password: PASSWORD,
});

test("registering makes a member, whatever role is sent, and stores only an argon2id hash", async () => {
  await register({ ...account("Reader"), role: "admin" });
  expect(await db().user.findMany()).toMatchObject([
    {
      username: "Reader",
      email: "reader@test.example",
      role: "member",
      passwordHash: expect.stringMatching(/^\$argon2id\$/),
    },
  ]);
  expect(JSON.stringify(await db().auditEntry.findMany())).not.toMatch(/argon2|horse|@/);
});

test("a username or address is taken in any letter case, also in a race", async () => {
  await Promise.allSettled(times(4, () => register(account("reader"))));
  await expect(register({ ...account("other"), username: "READER" })).rejects.toMatchObject({
    fields: { username: expect.any(String) },
  });
  await expect(
    register({ ...account("other"), email: " Reader@Test.Example" }),
  ).rejects.toMatchObject({ fields: { email: expect.any(String) } });
  expect(await db().user.count()).toBe(1);
});

test("either the username or the address signs in, with the right password only", async () => {
  const { id } = await makeUser("reader");
  const attempt = (username: string, password = PASSWORD) => userIdFor({ username, password });
  expect([await attempt(" READER "), await attempt("Reader@test.example")]).toEqual([id, id]);
  expect([
    await attempt("reader", "wrong password"),
    await attempt("nobody"),
    await userIdFor({}),
  ]).toEqual([null, null, null]);
});

test("a session ends when it expires or the password is set", async () => {
  const { id } = await makeUser("reader");
  const expired = await openSession(id);
  await db().session.updateMany({ data: { expiresAt: new Date(0) } });
  expect(await findSessionMember(expired)).toBeNull();

  const token = await openSession(id);
  expect(await findSessionMember(token)).toMatchObject({ id, role: "member" });
  await setPassword(OPERATOR, { username: "Reader", password: "another long phrase" });
  expect(await findSessionMember(token)).toBeNull();
  expect(await userIdFor({ username: "reader", password: "another long phrase" })).toBe(id);
});

test.each([
  "password123",
  "QWERTYUIOP",
  "1234567890",
  "aaaaaaaaaaaa",
  "dragondragon",
  "longusername",
  "short",
  "x".repeat(128) + "y".repeat(129),
])("the password %j is refused", async (password) => {
  await expect(register({ ...account("longusername"), password })).rejects.toMatchObject({
    fields: { password: expect.any(String) },
  });
});

test("a password can be in any script and needs no mix of characters", async () => {
  const { id } = await register({ ...account("reader"), password: "ｔｒèｓ 長い合言葉です" });
  expect(await userIdFor({ username: "reader", password: "tre\u0300s 長い合言葉です" })).toBe(id);
});

test("only an admin adds users or sets passwords", async () => {
  const moderator = await makeUser("moderator", "moderator");
  await expect(addUser(moderator, account("friend"))).rejects.toMatchObject({ code: "forbidden" });
  await expect(setPassword(moderator, account("moderator"))).rejects.toMatchObject({
    code: "forbidden",
  });
});

describe("set-up", () => {
  test("its link makes one admin, even when used twice at once", async () => {
    const token = await issueSetupToken();
    await expect(createFirstAdmin({ ...account("guesser"), token: "guess" })).rejects.toMatchObject(
      { code: "forbidden" },
    );
    await Promise.allSettled(
      ["one", "two"].map((name) => createFirstAdmin({ ...account(name), token })),
    );
    expect(await db().user.findMany()).toMatchObject([{ role: "admin" }]);
    expect(await issueSetupToken()).toBeNull();
  });

  test("its link dies when an admin is made another way", async () => {
    const token = await issueSetupToken();
    await makeUser("admin", "admin");
    await expect(createFirstAdmin({ ...account("late"), token })).rejects.toMatchObject({
      code: "forbidden",
    });
  });
});
