// Times `rango import` on the synthetic directory, against the Django baseline's load of the same file.
// Usage: npm run bench:import -- FOLDER [LARGE], where FOLDER has make-links.mjs and django-baseline/.
import { join } from "node:path";
import { openConnection } from "@/lib/db/connection";
import { holdEmbeddedDatabase } from "@/server/database/embedded";
import { baselineEnvironment } from "./support/baseline";
import { RANGO, run, Workshop, type Run } from "./support/workshop";

const [given, large = "1000000"] = process.argv.slice(2);
if (!given) throw new Error("Name the folder that has make-links.mjs and django-baseline.");
const shop = new Workshop(given);

await shop.use(async () => {
  const server = await holdEmbeddedDatabase(join(shop.folder, "data"));
  shop.afterwards(server.release);

  async function makeDatabase(name: string): Promise<string> {
    const connection = await openConnection(server.url);
    await connection.query(`CREATE DATABASE ${name}`);
    // So that no run pays for writing out the one before it.
    await connection.query("CHECKPOINT");
    await connection.end();
    return Object.assign(new URL(server.url), { pathname: name }).href;
  }
  async function timeRango(name: string, file: string): Promise<Run> {
    return run([...RANGO, "import", file], {
      env: { ...process.env, DATABASE_URL: await makeDatabase(name) },
    });
  }

  const file = await shop.links(100_000);
  const baseline = await run(
    ["/usr/bin/python3", `${shop.tools}/django-baseline/baseline.py`, file],
    {
      env: baselineEnvironment(await makeDatabase("baseline")),
    },
  );
  const small = await timeRango("small", file);
  const big = await timeRango("large", await shop.links(Number(large)));
  const ratio = (a: Run, b: Run) => Number((a.seconds / b.seconds).toFixed(2));
  console.table({
    "Django, 100000 rows": baseline,
    "Rango, 100000 rows": { ...small, "x Django": ratio(small, baseline) },
    [`Rango, ${large} rows `]: {
      ...big,
      "x Django": ratio(big, baseline),
      "x its own 100000": ratio(big, small),
    },
  });
});
