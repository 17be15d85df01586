import { setTimeout as sleep } from "node:timers/promises";
import { processState } from "@/lib/process-state";
import { db } from "./client";

const PATIENCE_MS = 3000;

export function databaseAnswers(): Promise<boolean> {
  const answer = db().$queryRaw`SELECT 1`.then(
    () => true,
    () => false,
  );
  return Promise.race([answer, sleep(PATIENCE_MS, false, { ref: false })]);
}

export function noteDatabaseLoss(): void {
  processState.databaseLostAt = performance.now();
}

/** Whether a fault that has just happened is the database's, and so will pass. */
export function wasDatabaseJustLost(): boolean {
  return performance.now() - (processState.databaseLostAt ?? -Infinity) < PATIENCE_MS;
}
