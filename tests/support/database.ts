import { randomUUID } from "node:crypto";
import { afterAll, beforeAll, beforeEach, inject } from "vitest";
import { parseConfig } from "@/lib/config";
import { db } from "@/lib/db/client";
import { openDatabase } from "@/server/database/open-database";
import { query } from "./rango";

export { query };

/** The URL of a new, empty database. */
export async function createDatabase(options = "") {
  const name = `test_${randomUUID().replaceAll("-", "")}`;
  await query(inject("postgresUrl"), `CREATE DATABASE ${name} ${options}`);
  return inject("postgresUrl").replace("/postgres?", `/${name}?`);
}

/** Copies every table, and returns a function that puts those rows back. */
export async function snapshotTables() {
  const schema = `snapshot_${randomUUID().slice(0, 8)}`;
  const tables = await db().$queryRaw<{ name: string; columns: string }[]>`
    SELECT table_name::text AS name, string_agg(quote_ident(column_name), ', ') AS columns FROM information_schema.columns
    WHERE table_schema = 'public' AND is_generated = 'NEVER' AND table_name <> 'secret' GROUP BY table_name`;
  const run = (statements: string[]) =>
    db().$executeRawUnsafe(`DO $$ BEGIN ${statements.join("; ")}; END $$`);
  await run([
    `CREATE SCHEMA ${schema}`,
    ...tables.map(
      ({ name, columns }) => `CREATE TABLE ${schema}.${name} AS SELECT ${columns} FROM ${name}`,
    ),
  ]);
  return async () => {
    const refill = tables.map(
      ({ name, columns }) =>
        `DELETE FROM ${name}; INSERT INTO ${name} (${columns}) TABLE ${schema}.${name}`,
    );
    await run([
      "SET LOCAL session_replication_role = replica",
      ...refill,
      "NOTIFY rango_changes, '*'",
    ]);
  };
}

/** Connects lib/ to a migrated database of this file's own, as new before each test. */
export function setUpDatabase() {
  const database = { url: "" };
  let reset: () => Promise<void>;
  let close: () => Promise<void>;
  beforeAll(async () => {
    database.url = await createDatabase("TEMPLATE migrated");
    ({ close } = await openDatabase(parseConfig({ DATABASE_URL: database.url })));
    reset = await snapshotTables();
  });
  beforeEach(() => reset());
  afterAll(() => close());
  return database;
}
