import type { IncomingMessage } from "node:http";
import proxyAddress from "proxy-addr";

const FORWARDED = [
  "forwarded",
  "x-forwarded-for",
  "x-forwarded-host",
  "x-forwarded-port",
  "x-forwarded-proto",
];

/** Returns the client's address, and removes forwarded headers so that nothing further in believes them. */
export function takeClientAddress(request: IncomingMessage, trustedProxies: number): string {
  const address = proxyAddress(request, (_address, hop) => hop < trustedProxies);
  for (const name of FORWARDED) Reflect.deleteProperty(request.headers, name);
  return address;
}
