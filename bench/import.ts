// Times `rango import` on the synthetic directory, against the Django baseline's load of the same file.
// Usage: npm run bench:import -- FOLDER [LARGE], where FOLDER has make-links.mjs and django-baseline/.
import { spawn, type SpawnOptions } from "node:child_process";
import { once } from "node:events";
import { closeSync, mkdtempSync, openSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { openConnection } from "@/lib/db/connection";
import { holdEmbeddedDatabase } from "@/server/database/embedded";
import { PROJECT_ROOT } from "@/server/project-root";

const [given, large = "1000000"] = process.argv.slice(2);
if (!given) throw new Error("Name the folder that has make-links.mjs and django-baseline.");
const tools = resolve(given);
const scratch = mkdtempSync(join(tmpdir(), "rango-bench-"));
const server = await holdEmbeddedDatabase(join(scratch, "data"));

/** Wall time in seconds, and the most memory that the process held, in MB. */
async function run(
  [program = "", ...args]: string[],
  options: SpawnOptions,
): Promise<{ seconds: number; megabytes: number }> {
  const start = performance.now();
  const child = spawn(program, args, { stdio: "ignore", ...options });
  let megabytes = 0;
  const watch = setInterval(() => {
    const peak = /VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${child.pid}/status`, "utf8"))?.[1];
    megabytes = Math.max(megabytes, Math.round(Number(peak ?? 0) / 1024));
  }, 100);
  const [status] = (await once(child, "exit").finally(() => clearInterval(watch))) as [number];
  if (status !== 0) throw new Error(`${args.join(" ")} failed.`);
  return { seconds: Math.round(performance.now() - start) / 1000, megabytes };
}

async function makeLinks(count: string): Promise<string> {
  const path = join(scratch, `${count}.csv`);
  const file = openSync(path, "w");
  await run([process.execPath, join(tools, "make-links.mjs"), count], {
    stdio: ["ignore", file, "inherit"],
  });
  closeSync(file);
  return path;
}

async function makeDatabase(name: string): Promise<URL> {
  const connection = await openConnection(server.url);
  await connection.query(`CREATE DATABASE ${name}`);
  // So that no run pays for writing out the one before it.
  await connection.query("CHECKPOINT");
  await connection.end();
  return Object.assign(new URL(server.url), { pathname: name });
}

async function timeRango(name: string, file: string): ReturnType<typeof run> {
  const env = { ...process.env, DATABASE_URL: (await makeDatabase(name)).href };
  return run([process.execPath, join(PROJECT_ROOT, "dist/main.js"), "import", file], { env });
}

try {
  const file = await makeLinks("100000");
  const url = await makeDatabase("baseline");
  const env = {
    ...process.env,
    PYTHONDONTWRITEBYTECODE: "1",
    PGHOST: url.hostname,
    PGPORT: url.port,
    PGUSER: url.username,
    PGPASSWORD: url.password,
    PGDATABASE: "baseline",
  };
  const baseline = await run(
    ["/usr/bin/python3", join(tools, "django-baseline/baseline.py"), file],
    { env },
  );
  const small = await timeRango("small", file);
  const big = await timeRango("large", await makeLinks(large));
  const ratio = (a: typeof small, b: typeof small) => Number((a.seconds / b.seconds).toFixed(2));
  console.table({
    "Django, 100000 rows": baseline,
    "Rango, 100000 rows": { ...small, "x Django": ratio(small, baseline) },
    [`Rango, ${large} rows `]: {
      ...big,
      "x Django": ratio(big, baseline),
      "x its own 100000": ratio(big, small),
    },
  });
} finally {
  await server.release();
  rmSync(scratch, { recursive: true });
}
