import { randomUUID } from "node:crypto";
import { afterAll, beforeAll, beforeEach, inject } from "vitest";
import { parseConfig } from "@/lib/config";
import { db } from "@/lib/db/client";
import { openConnection } from "@/lib/db/connection";
import { openDatabase } from "@/server/database/open-database";

export async function query(url: string, text: string) {
  const connection = await openConnection(url);
  try {
    return (await connection.query(text)).rows;
  } finally {
    await connection.end();
  }
}

/** The URL of a new, empty database. */
export async function createDatabase(options = "") {
  const name = `test_${randomUUID().replaceAll("-", "")}`;
  await query(inject("postgresUrl"), `CREATE DATABASE ${name} ${options}`);
  return inject("postgresUrl").replace("/postgres?", `/${name}?`);
}

async function emptyTables() {
  await db().$executeRaw`
    DO $$ DECLARE name text; BEGIN
      SET LOCAL session_replication_role = replica;
      FOR name IN SELECT tablename FROM pg_tables
        WHERE schemaname = 'public' AND tablename NOT IN ('_prisma_migrations', 'secret')
      LOOP EXECUTE format('DELETE FROM %I', name); END LOOP;
    END $$`;
}

/** Connects lib/ to a migrated database of this file's own, emptied before each test. */
export function setUpDatabase() {
  const database = { url: "" };
  let close: () => Promise<void>;
  beforeAll(async () => {
    database.url = await createDatabase();
    ({ close } = await openDatabase(parseConfig({ DATABASE_URL: database.url })));
  });
  beforeEach(emptyTables);
  afterAll(() => close());
  return database;
}
