// Rango against the Django baseline, on the same 100,000 pages.
// Usage: npm run bench -- [FOLDER] [--seconds N] [--only PATTERN] [--keep DIR]
// FOLDER has make-links.mjs and django-baseline/. Without it, Rango runs alone.
import { join } from "node:path";
import { parseConfig } from "@/lib/config";
import { CHANGES_CHANNEL, EVERYTHING } from "@/lib/db/announce";
import { db } from "@/lib/db/client";
import { openConnection } from "@/lib/db/connection";
import { holdEmbeddedDatabase } from "@/server/database/embedded";
import { openDatabase } from "@/server/database/open-database";
import { startBareNode, startBaseline } from "./support/baseline";
import { joinSite, statusOf, type Member } from "./support/members";
import { childrenOf, megabytesOf, postmasterOf } from "./support/memory";
import { readOptions } from "./support/options";
import { createRandom } from "./support/random";
import { signIn, startRango, type Site } from "./support/site";
import { printHead, printRow } from "./support/table";
import { readTargets } from "./support/targets";
import { inTurns } from "./support/turns";
import { wrk, type Figures, type Load } from "./support/wrk";

const PAGES = 100_000;
// Longer than a cached page lives, so that rendering each one again is part of the figure.
const SUSTAINED_SECONDS = 60;
const WARM_UP_SECONDS = 2;
// Node compiles a page's code while it serves the first thousands of requests.
const RENDERING_WARM_UP_SECONDS = 15;
const ROUNDS = 4;
// About a category's page, gzipped.
const PAGE_BYTES = 7000;

const { shop, seconds: given, isChosen } = readOptions();
const seconds = given ?? 3;
const random = createRandom(Date.now());

interface Work extends Load {
  name: string;
  goal?: number;
  cached?: boolean;
  seconds?: number;
  /** Runs beside Rango's turn, and returns how to end it. */
  beside?: () => () => Promise<void>;
}

function contribute(member: Member, slugs: string[]): () => Promise<void> {
  const [slug, sent] = [() => slugs[random(slugs.length)] ?? "", [] as Promise<number>[]];
  const timers = [
    setInterval(() => sent.push(member.addPage(slug())), 500),
    setInterval(() => sent.push(member.like(slug())), 200),
  ];
  return async () => {
    timers.forEach(clearInterval);
    if ((await Promise.all(sent)).some((status) => status !== 200 && status !== 201))
      throw new Error("A member's write failed.");
  };
}

/** From an empty cache, so that no entry expires soon after. */
async function warm(site: Site, databaseUrl: string, paths: string[]): Promise<void> {
  const connection = await openConnection(databaseUrl);
  await connection.query("SELECT pg_notify($1, $2)", [CHANGES_CHANNEL, EVERYTHING]);
  await connection.end();
  const rest = [...new Set(paths)];
  const visit = async () => {
    while (rest.length > 0) await statusOf(site.url + rest.pop(), { method: "HEAD" });
  };
  await Promise.all([visit(), visit(), visit()]);
}

async function loadBaseline(tools: string): Promise<Site> {
  // On a server of its own, so that Rango's memory can be told apart.
  const server = await holdEmbeddedDatabase(join(shop.folder, "baseline"));
  shop.afterwards(server.release);
  const baseline = await startBaseline(tools, await shop.links(PAGES), server.url);
  shop.afterwards(baseline.stop);
  return baseline;
}

const cells = (figures?: Figures) =>
  figures
    ? [figures.rate.toFixed(0), figures.p50.toFixed(1), figures.p99.toFixed(1)]
    : ["", "", ""];

await shop.use(async () => {
  const dataDir = await shop.directory(PAGES);
  const rango = await startRango(dataDir);
  shop.afterwards(rango.stop);
  const database = await openDatabase(parseConfig({ DATA_DIR: dataDir }));
  const { slugs, categories, clicks, suggestions, searches } = await readTargets();
  const [cookie, member] = [await signIn(rango, "reader"), await joinSite(rango, "writer")];
  // The baseline does this as it loads. Otherwise autovacuum would, during the measuring.
  await db().$executeRaw`VACUUM ANALYZE`;
  await database.close();

  const baseline = shop.tools ? await loadBaseline(shop.tools) : undefined;

  const works: Work[] = [
    { name: "Home, visitor", paths: ["/"], goal: 20, cached: true },
    { name: "Category, visitor, warm", paths: categories, goal: 20, cached: true },
    {
      name: "The same, while members write",
      paths: categories,
      goal: 10,
      cached: true,
      beside: () => contribute(member, slugs),
    },
    {
      name: "Category, visitor, for a minute",
      paths: categories,
      cached: true,
      seconds: SUSTAINED_SECONDS,
    },
    { name: "/goto", paths: clicks, status: 302, goal: 4 },
    { name: "Category suggestions", paths: suggestions, goal: 5, cached: true },
    { name: "Search page, not cached", paths: searches, goal: 2 },
    { name: "Category, signed in", paths: categories, cookie, goal: 0.6 },
  ];
  printHead(
    "Work",
    "Rango req/s",
    "p50 ms",
    "p99 ms",
    "Django req/s",
    "p50 ms",
    "p99 ms",
    "Ratio",
    "Goal",
  );
  for (const work of works.filter(({ name }) => isChosen(name))) {
    const visitors = { ...work, cookie: undefined };
    if (baseline) await wrk(shop.folder, baseline.url, visitors, WARM_UP_SECONDS);
    if (work.cached) await warm(rango, database.url, work.paths);
    await wrk(
      shop.folder,
      rango.url,
      work,
      work.cached ? WARM_UP_SECONDS : RENDERING_WARM_UP_SECONDS,
    );
    const [ours, theirs] = await inTurns(work.seconds ? 1 : ROUNDS, [
      () => wrk(shop.folder, rango.url, work, work.seconds ?? seconds).finally(work.beside?.()),
      ...(baseline
        ? [
            () =>
              wrk(shop.folder, baseline.url, visitors, work.seconds ? ROUNDS * seconds : seconds),
          ]
        : []),
    ]);
    printRow(
      work.name,
      ...cells(ours),
      ...cells(theirs),
      ours && theirs ? (ours.rate / theirs.rate).toFixed(2) : "",
      String(work.goal ?? ""),
    );
  }
  const postmaster = postmasterOf(dataDir);
  const [node, postgres] = [
    megabytesOf([Number(rango.child.pid)]),
    megabytesOf([postmaster, ...childrenOf(postmaster)]),
  ];

  const bare = await startBareNode(PAGE_BYTES);
  shop.afterwards(bare.stop);
  printRow(
    "Bare Node: the ceiling",
    ...cells(await wrk(shop.folder, bare.url, { paths: ["/"] }, ROUNDS * seconds)),
    ...cells(),
    "",
    "",
  );
  console.log(
    `\nMemory afterwards (PSS): Rango ${node} MB + PostgreSQL ${postgres} MB = ${node + postgres} MB`,
  );
});
