import { createHash } from "node:crypto";
import { cpSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { openConnection } from "@/lib/db/connection";
import { migrate } from "@/lib/db/migrate";
import { createDatabase, query } from "../support/database";
import { ROOT, tempFolder } from "../support/rango";

const MIGRATIONS = join(ROOT, "prisma/migrations");
const NAMES = readdirSync(MIGRATIONS).filter((name) => /^\d/.test(name));

async function run(url: string, folder = MIGRATIONS) {
  const connection = await openConnection(url);
  return migrate(connection, folder).finally(() => connection.end());
}

function withExtraMigration(script: string) {
  const folder = tempFolder();
  onTestFinished(folder.remove);
  cpSync(MIGRATIONS, folder.path, { recursive: true });
  mkdirSync(join(folder.path, "99990101000000_extra"));
  writeFileSync(join(folder.path, "99990101000000_extra/migration.sql"), script);
  return folder.path;
}

test("processes that start together apply each migration once, recorded as Prisma would", async () => {
  const url = await createDatabase();
  expect((await Promise.all([run(url), run(url), run(url)])).flat()).toEqual(NAMES);
  const checksum = (name: string) =>
    createHash("sha256")
      .update(readFileSync(join(MIGRATIONS, name, "migration.sql")))
      .digest("hex");
  expect(
    await query(url, "SELECT checksum FROM _prisma_migrations ORDER BY migration_name"),
  ).toEqual(NAMES.map((name) => ({ checksum: checksum(name) })));
});

test("a migration that fails leaves nothing of itself", async () => {
  const url = await createDatabase();
  await expect(
    run(url, withExtraMigration("CREATE TABLE half (id int); SELECT 1 / 0;")),
  ).rejects.toThrow("failed and was undone");
  expect(await query(url, "SELECT to_regclass('half') AS half")).toEqual([{ half: null }]);
  expect(await run(url)).toEqual([]);
});

test("a database from a newer release is refused", async () => {
  const url = await createDatabase();
  await run(url, withExtraMigration("SELECT 1"));
  await expect(run(url)).rejects.toThrow("newer release");
});

test("a database that cannot hold every script is refused", async () => {
  const url = await createDatabase(
    "TEMPLATE template0 ENCODING 'LATIN1' LOCALE_PROVIDER libc LOCALE 'C'",
  );
  await expect(run(url)).rejects.toThrow("must be UTF8");
});
