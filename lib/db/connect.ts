import { PrismaPg } from "@prisma/adapter-pg";
import pg from "pg";
import { log } from "@/lib/log";
import { processState } from "@/lib/process-state";
import { PrismaClient } from "./generated/client";
import { noteDatabaseLoss } from "./health";

export function connectDatabase(url: string): void {
  const pool = new pg.Pool({
    connectionString: url,
    max: 10,
    connectionTimeoutMillis: 10_000,
    // Prisma reads timestamps as UTC whatever the session's zone; JIT only slows short queries.
    // Every search reads the words that wait to be merged into its index, so few may wait.
    options: "-c timezone=UTC -c jit=off -c gin_pending_list_limit=64kB",
  });
  pool.on("error", (error) => {
    if (!pool.ending) log.warn(`A database connection was lost: ${error.message}`);
  });
  // Unheard, the loss of a connection that is in use would end the process.
  pool.on("connect", (connection) => connection.on("error", noteDatabaseLoss));
  processState.database = { pool, client: new PrismaClient({ adapter: new PrismaPg(pool) }) };
}

export async function disconnectDatabase(): Promise<void> {
  await processState.database?.client.$disconnect();
  await processState.database?.pool.end();
  processState.database = undefined;
}
