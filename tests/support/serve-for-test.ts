import { onTestFinished } from "vitest";
import { serve } from "./web-server";

export async function serveForTest(...args: Parameters<typeof serve>) {
  const server = await serve(...args);
  onTestFinished(async () => void (await server.close()));
  return server;
}
