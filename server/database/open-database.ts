import type { Config } from "@/lib/config";
import { connectDatabase, disconnectDatabase } from "@/lib/db/connect";
import { openConnection } from "@/lib/db/connection";
import { migrate } from "@/lib/db/migrate";
import { reasonOf, Refusal } from "@/lib/errors";
import { catchUpOnSearch } from "@/lib/search/catch-up";
import { MIGRATIONS_FOLDER } from "../project-root";
import { holdEmbeddedDatabase } from "./embedded";

export interface OpenDatabase {
  url: string;
  /** The migrations that opening it applied. */
  migrations: string[];
  close: () => Promise<void>;
  /** Lets go without waiting for work in progress. The process has to exit next. */
  abandon: () => Promise<void>;
}

async function bringUpToDate(url: string): Promise<string[]> {
  const connection = await openConnection(url).catch((error: unknown) => {
    throw new Refusal(
      "invalid",
      `Cannot connect to the database: ${reasonOf(error)}. Check DATABASE_URL.`,
    );
  });
  try {
    return await migrate(connection, MIGRATIONS_FOLDER);
  } catch (error) {
    if (error instanceof Refusal) throw error;
    throw new Refusal("invalid", `Cannot prepare the database: ${reasonOf(error)}.`);
  } finally {
    await connection.end();
  }
}

/** Makes the configured database, embedded or external, ready for lib/ to use. */
export async function openDatabase(config: Config): Promise<OpenDatabase> {
  const { url, release } = config.databaseUrl
    ? { url: config.databaseUrl, release: async () => {} }
    : await holdEmbeddedDatabase(config.dataDir);
  try {
    const migrations = await bringUpToDate(url);
    connectDatabase(url);
    await catchUpOnSearch();
    return {
      url,
      migrations,
      close: () => disconnectDatabase().finally(release),
      abandon: release,
    };
  } catch (error) {
    await release();
    throw error;
  }
}
