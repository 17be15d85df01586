import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { TestProject } from "vitest/node";
import { parseConfig } from "@/lib/config";
import { holdEmbeddedDatabase } from "@/server/database/embedded";
import { openDatabase } from "@/server/database/open-database";
import { query } from "./rango";

/** One PostgreSQL for the whole run. Each test file makes its own database in it. */
export default async function setup(project: TestProject) {
  const folder = mkdtempSync(join(tmpdir(), "rango-test-"));
  const server = await holdEmbeddedDatabase(folder);
  // Nothing here outlives the run. Tests of durability start servers of their own.
  for (const statement of [
    "ALTER SYSTEM SET fsync = off",
    "SELECT pg_reload_conf()",
    "CREATE DATABASE migrated",
  ])
    await query(server.url, statement);
  const template = await openDatabase(
    parseConfig({ DATABASE_URL: server.url.replace("/postgres?", "/migrated?") }),
  );
  await template.close();
  project.provide("postgresUrl", server.url);
  return async () => {
    await server.release();
    rmSync(folder, { recursive: true, force: true });
  };
}

declare module "vitest" {
  interface ProvidedContext {
    postgresUrl: string;
  }
}
