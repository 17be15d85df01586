import { codeOf } from "@/lib/errors";

// PostgreSQL's code for a deadlock, and Prisma's.
const DEADLOCK = ["40P01", "P2034"];
const ATTEMPTS = 3;

/** A deadlock rolls its loser back whole, so running it again cannot apply anything twice. */
export async function retryDeadlocks<Result>(work: () => Promise<Result>): Promise<Result> {
  for (let attempt = 1; ; attempt++) {
    try {
      return await work();
    } catch (error) {
      if (attempt === ATTEMPTS || !DEADLOCK.includes(codeOf(error) ?? "")) throw error;
    }
  }
}
