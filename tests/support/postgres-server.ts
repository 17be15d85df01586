import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { TestProject } from "vitest/node";
import { holdEmbeddedDatabase } from "@/server/database/embedded";

/** One PostgreSQL for the whole run. Each test file makes its own database in it. */
export default async function setup(project: TestProject) {
  const folder = mkdtempSync(join(tmpdir(), "rango-test-"));
  const server = await holdEmbeddedDatabase(folder);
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
