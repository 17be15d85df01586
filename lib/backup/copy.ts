import pg, { type PoolClient } from "pg";
import { pool } from "@/lib/db/client";
import type { Table } from "./catalogue";

export function copyTarget({ name, columns }: Table): string {
  return `${pg.escapeIdentifier(name)} (${columns.map(pg.escapeIdentifier).join(", ")})`;
}

/** Prisma cannot COPY, so this takes a connection of its own. Dropping it undoes unfinished work. */
export async function inCopyTransaction<Result>(
  mode: string,
  work: (connection: PoolClient) => Promise<Result>,
): Promise<Result> {
  const connection = await pool().connect();
  try {
    // The text of a value must mean the same on any server, and a server's time limit must not cut it off.
    await connection.query(
      `BEGIN ${mode}; SET LOCAL datestyle = ISO; SET LOCAL intervalstyle = postgres; SET LOCAL extra_float_digits = 3; SET LOCAL statement_timeout = 0`,
    );
    const result = await work(connection);
    await connection.query("COMMIT");
    return result;
  } finally {
    connection.release(true);
  }
}
