import { spawn } from "node:child_process";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { freePort } from "@/server/free-port";
import { siteOf, type Site } from "./site";

/** The environment in which the Django baseline finds this database. */
export function baselineEnvironment(databaseUrl: string): NodeJS.ProcessEnv {
  const url = new URL(databaseUrl);
  return {
    ...process.env,
    PYTHONDONTWRITEBYTECODE: "1",
    PGHOST: url.hostname,
    PGPORT: url.port,
    PGUSER: url.username,
    PGPASSWORD: url.password,
    PGDATABASE: url.pathname.slice(1),
  };
}

async function whenUp(site: Site): Promise<Site> {
  while (!(await fetch(site.url).catch(() => null))) {
    if (site.child.exitCode !== null) throw new Error(`${site.child.spawnfile} did not start.`);
    await sleep(200);
  }
  return site;
}

export async function startBaseline(
  tools: string,
  file: string,
  databaseUrl: string,
): Promise<Site> {
  const port = await freePort();
  const args = [join(tools, "django-baseline/serve"), file, String(port)];
  return whenUp(
    siteOf(spawn("bash", args, { env: baselineEnvironment(databaseUrl), stdio: "inherit" }), port),
  );
}

/** Node sending so many fixed bytes: what no Node server can pass. */
export async function startBareNode(bytes: number): Promise<Site> {
  const port = await freePort();
  const script = `const body = Buffer.alloc(${bytes}); http.createServer((_, response) => response.end(body)).listen(${port}, "127.0.0.1")`;
  return whenUp(siteOf(spawn(process.execPath, ["-e", script], { stdio: "inherit" }), port));
}
