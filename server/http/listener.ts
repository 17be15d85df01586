import { once } from "node:events";
import type { Server } from "node:http";
import type { AddressInfo } from "node:net";
import type { Config } from "@/lib/config";
import { codeOf, reasonOf, Refusal } from "@/lib/errors";

// Under the 10 s after which Docker kills a container.
const DRAIN_MS = 8000;

function explain(error: unknown, { host, port }: Config): string {
  switch (codeOf(error)) {
    case "EADDRINUSE":
      return `Port ${port} is already in use. Stop the program that has it, or set PORT to another.`;
    case "EACCES":
      return `This user may not listen on port ${port}. Set PORT to 1024 or higher.`;
    default:
      return `Cannot listen on ${host}:${port} (${reasonOf(error)}). Check the setting HOST.`;
  }
}

/** Starts listening, and returns the origin at which this process reaches itself. */
export async function listen(server: Server, config: Config): Promise<string> {
  try {
    await once(server.listen(config.port, config.host), "listening");
  } catch (error) {
    throw new Refusal("invalid", explain(error, config));
  }
  const { address, family, port } = server.address() as AddressInfo;
  const host = family === "IPv6" ? `[${address === "::" ? "::1" : address}]` : address;
  return `http://${host === "0.0.0.0" ? "127.0.0.1" : host}:${port}`;
}

/** Returns a function that stops listening and resolves when the requests in flight are answered. */
export function trackRequests(server: Server): () => Promise<void> {
  let inFlight = 0;
  let onIdle = () => {};
  server.on("request", (_request, response) => {
    inFlight++;
    response.once("close", () => {
      if (--inFlight === 0) onIdle();
    });
  });

  return async () => {
    server.close();
    // Not the server's "close" event: that also waits for connections that browsers open in advance.
    await new Promise<void>((resolve) => {
      onIdle = resolve;
      if (inFlight === 0) resolve();
      setTimeout(resolve, DRAIN_MS).unref();
    });
    server.closeAllConnections();
  };
}
