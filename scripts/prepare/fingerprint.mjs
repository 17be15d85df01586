import { createHash } from "node:crypto";
import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";

/**
 * A hash of the names and contents of everything below `entries`. Contents, because a checkout
 * or a copy changes modification times.
 * @param {string} root
 * @param {string[]} entries
 * @returns {string}
 */
export function fingerprint(root, entries) {
  const hash = createHash("sha256");
  /** @param {string} entry */
  function visit(entry) {
    const path = join(root, entry);
    const stats = statSync(path, { throwIfNoEntry: false });
    if (stats?.isDirectory()) {
      for (const name of readdirSync(path).sort()) visit(join(entry, name));
    } else if (stats) {
      hash.update(`${entry}\0${stats.size}\0`).update(readFileSync(path));
    }
  }
  entries.forEach(visit);
  return hash.digest("hex");
}
