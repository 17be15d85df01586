import { once } from "node:events";
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";

export type Answer = (response: ServerResponse, request: IncomingMessage) => unknown;

export const html =
  (body: string | Buffer, status = 200, headers: object = {}): Answer =>
  (response) =>
    response.writeHead(status, { "content-type": "text/html", ...headers }).end(body);
export const status = (code: number, headers: object = {}) => html("", code, headers);
export const redirect = (code: number, location: string) => status(code, { location });
export const json = (value: unknown) =>
  html(JSON.stringify(value), 200, { "content-type": "application/json" });
export const silence: Answer = () => {};

/** Another site, on loopback. `routes` can be changed while it runs, and "*" answers the rest. */
export async function serve(routes: Record<string, Answer>, host = "127.0.0.1") {
  const requests: IncomingMessage[] = [];
  const server = createServer((request, response) => {
    requests.push(request);
    (routes[request.url?.split("?")[0] ?? ""] ?? routes["*"] ?? status(404))(response, request);
  });
  await once(server.listen(0, host), "listening");
  const { port } = server.address() as AddressInfo;
  return {
    url: `http://${host}:${port}`,
    port,
    routes,
    requests,
    asked: () => requests.map(({ method, url }) => `${method} ${url}`),
    close: () => new Promise((done) => server.close(done).closeAllConnections()),
    reopen: () => once(server.listen(port, host), "listening"),
  };
}
