import { PrismaPg } from "@prisma/adapter-pg";
import { log } from "@/lib/log";
import { processState } from "@/lib/process-state";
import { PrismaClient } from "./generated/client";

export function connectDatabase(url: string): void {
  const adapter = new PrismaPg(
    {
      connectionString: url,
      max: 10,
      connectionTimeoutMillis: 10_000,
      // Prisma reads timestamps as UTC whatever the session's zone; JIT only slows short queries.
      options: "-c timezone=UTC -c jit=off",
    },
    { onPoolError: (error) => log.warn(`A database connection was lost: ${error.message}`) },
  );
  processState.database = new PrismaClient({ adapter });
}

export async function disconnectDatabase(): Promise<void> {
  await processState.database?.$disconnect();
  processState.database = undefined;
}
