import { processState } from "@/lib/process-state";
import { Prisma, type PrismaClient } from "./generated/client";

export type Transaction = Prisma.TransactionClient;
export type Sql = Prisma.Sql;
export const { sql, join, empty, raw } = Prisma;

export function db(): PrismaClient {
  if (!processState.database) throw new Error("The database is not connected.");
  return processState.database;
}
