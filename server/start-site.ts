import { createServer, type Server } from "node:http";
import { issueSetupToken } from "@/lib/accounts/setup";
import { OPERATOR } from "@/lib/auth/actor";
import type { Config } from "@/lib/config";
import { categoryViews } from "@/lib/counts/views";
import { startJobs } from "@/lib/jobs/queue";
import { linkWorker } from "@/lib/link-health/worker";
import { createMailWorker } from "@/lib/mail/worker";
import { seedIfNew } from "@/lib/starter/seed";
import { openDatabase, type OpenDatabase } from "./database/open-database";
import { createFront } from "./http/front";
import { listen, trackRequests } from "./http/listener";
import type { Handler } from "./http/render";
import { PROJECT_ROOT } from "./project-root";
import { startUploadWorkers } from "./upload-workers";

export interface SiteOptions {
  dev: boolean;
  empty: boolean;
}

export interface Site {
  /** Null once there is an admin. */
  setupToken: string | null;
  stop: () => Promise<void>;
}

async function startNext(
  httpServer: Server,
  config: Config,
  ownOrigin: string,
  dev: boolean,
): Promise<Handler> {
  Object.assign(process.env, {
    NODE_ENV: dev ? "development" : "production",
    // After an action redirects, Next.js fetches the target. This keeps that request off the network.
    __NEXT_PRIVATE_ORIGIN: ownOrigin,
  });
  const { default: next } = await import("next");
  const app = next({
    dev,
    dir: PROJECT_ROOT,
    httpServer,
    hostname: config.host,
    port: config.port,
  });
  await app.prepare();
  return app.getRequestHandler();
}

export async function startSite(config: Config, { dev, empty }: SiteOptions): Promise<Site> {
  let open: (handler: Handler) => void = () => {};
  const server = createServer(createFront(config, new Promise((resolve) => (open = resolve)), dev));
  // Longer than common proxies keep an idle connection, so that they never write to a closing one.
  server.keepAliveTimeout = 75_000;
  const drain = trackRequests(server);
  // The port comes first, so that a busy one is reported before anything else has started.
  const ownOrigin = await listen(server, config);

  let database: OpenDatabase | undefined;
  try {
    database = await openDatabase(config);
    if (!empty) await seedIfNew(OPERATOR);
    const setupToken = await issueSetupToken();
    const stopJobs = await startJobs([
      linkWorker,
      ...(config.mail ? [await createMailWorker(config.mail)] : []),
    ]);
    const stopUploads = await startUploadWorkers(database.url);
    open(await startNext(server, config, ownOrigin, dev));
    const { close } = database;
    return {
      setupToken,
      stop: () =>
        drain().then(categoryViews.settled).then(stopUploads).then(stopJobs).finally(close),
    };
  } catch (error) {
    server.close().closeAllConnections();
    await database?.close();
    throw error;
  }
}
