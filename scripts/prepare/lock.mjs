import { readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";

// Process ids are reused, in containers at every start, so a lock also expires.
const LONGEST_STEP_MS = 15 * 60_000;

/** @param {string} file */
function isAbandoned(file) {
  try {
    const age = Date.now() - statSync(file).mtimeMs;
    const holder = Number(readFileSync(file, "utf8"));
    if (!holder) return age > 2000;
    if (holder === process.pid || age > LONGEST_STEP_MS) return true;
    process.kill(holder, 0);
    return false;
  } catch (error) {
    return /** @type {NodeJS.ErrnoException} */ (error).code === "ESRCH";
  }
}

/**
 * Keeps two commands that start together from building over each other.
 * @param {string} file
 * @param {() => void | Promise<void>} work
 * @returns {Promise<void>}
 */
export async function withLock(file, work) {
  for (let attempt = 0; ; attempt++) {
    try {
      writeFileSync(file, String(process.pid), { flag: "wx" });
      break;
    } catch (error) {
      if (/** @type {NodeJS.ErrnoException} */ (error).code !== "EEXIST") throw error;
      if (isAbandoned(file)) rmSync(file, { force: true });
      else if (attempt === 0) console.error("Waiting for another command to finish building...");
      await sleep(200);
    }
  }
  try {
    await work();
  } finally {
    rmSync(file, { force: true });
  }
}
