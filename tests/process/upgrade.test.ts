import { readdirSync } from "node:fs";
import { join } from "node:path";
import { buffer } from "node:stream/consumers";
import copy from "pg-copy-streams";
import { expect, onTestFinished, test } from "vitest";
import { openBackupFile } from "@/lib/backup/backup-file";
import { copyTarget, inCopyTransaction } from "@/lib/backup/copy";
import { parseConfig } from "@/lib/config";
import { getDestination } from "@/lib/counts/clicks";
import { searchDirectory } from "@/lib/search/results";
import { openDatabase } from "@/server/database/open-database";
import { createDatabase } from "../support/database";
import { PASSWORD, rango, ROOT } from "../support/rango";
import { expectConsistent, makePage, userIdFor } from "../support/records";

const FOLDER = join(ROOT, "tests/fixtures/releases");
// Made anew from the other tables when their format changes.
const DERIVED = ["page_search", "search_word"];

test.each(readdirSync(FOLDER))(
  "the backup %s restores whole, and the site goes on from it",
  async (name) => {
    const settings = { DATABASE_URL: await createDatabase() };
    expect(await rango(["restore", join(FOLDER, name)], settings)).toMatchObject({ status: 0 });
    onTestFinished((await openDatabase(parseConfig(settings))).close);

    const tables: { name: string; columns: string[]; rows: string }[] = [];
    for await (const part of (await openBackupFile(join(FOLDER, name))).parts) {
      if ("table" in part) tables.unshift({ name: part.table, columns: part.columns, rows: "" });
      if ("rows" in part) tables[0].rows += part.rows;
    }
    expect(tables.filter(({ rows }) => rows).length).toBeGreaterThan(25);
    for (const table of tables.filter((one) => !DERIVED.includes(one.name))) {
      const stored = await inCopyTransaction("", (connection) =>
        buffer(connection.query(copy.to(`COPY ${copyTarget(table)} TO STDOUT`))),
      );
      expect(String(stored).split("\n").sort(), table.name).toEqual(table.rows.split("\n").sort());
    }

    expect(await userIdFor({ username: "owner", password: PASSWORD })).not.toBeNull();
    const [found] = (await searchDirectory({ q: "custard creme" })).pages;
    // The page after it was merged into it.
    expect(await getDestination(found.id + 1)).toBe("https://kept.example/");
    expect((await makePage("New", [{ slug: "old-name" }])).id).toBeGreaterThan(found.id + 1);
    await expectConsistent();
  },
);
