import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer, type AddressInfo } from "node:net";
import { join } from "node:path";
import { PROJECT_ROOT } from "@/server/project-root";

export interface Site {
  url: string;
  stop: () => Promise<unknown>;
}

/** Rango as `npm start` runs it, but for its rate limits. */
export async function startRango(dataDir: string): Promise<Site> {
  const probe = createServer().listen(0, "127.0.0.1");
  await once(probe, "listening");
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), "close");

  const settings = {
    DATA_DIR: dataDir,
    DATABASE_URL: "",
    BASE_URL: "",
    HOST: "",
    PORT: String(port),
    RATE_LIMITS: "off",
  };
  const child = spawn(process.execPath, [join(PROJECT_ROOT, "dist/main.js"), "start", "--empty"], {
    env: { ...process.env, ...settings },
    stdio: ["ignore", "pipe", "inherit"],
  });
  await new Promise((resolve, reject) => {
    child.stdout.on("data", (text) => String(text).includes("is running") && resolve(null));
    child.once("exit", () => reject(new Error("Rango did not start.")));
  });
  return {
    url: `http://127.0.0.1:${port}`,
    stop: () => (child.kill("SIGTERM"), once(child, "exit")),
  };
}

/** The cookie header of a signed-in browser. */
export async function signIn({ url }: Site, username: string, password: string): Promise<string> {
  const cookiesOf = (response: Response) =>
    response.headers
      .getSetCookie()
      .map((line) => line.split(";")[0])
      .join("; ");
  const csrf = await fetch(`${url}/api/auth/csrf`);
  const body = new URLSearchParams({ ...((await csrf.json()) as object), username, password });
  const headers = { cookie: cookiesOf(csrf) };
  return cookiesOf(
    await fetch(`${url}/api/auth/callback/credentials`, {
      method: "POST",
      headers,
      body,
      redirect: "manual",
    }),
  );
}
