import {
  IncomingMessage,
  ServerResponse,
  type IncomingHttpHeaders,
  type OutgoingHttpHeaders,
} from "node:http";
import { Socket } from "node:net";
import type { Rendered } from "./rendered";

export type Handler = (request: IncomingMessage, response: ServerResponse) => Promise<void>;

/** Keeps what is written to it. */
class Recorder extends ServerResponse {
  readonly parts: Uint8Array[] = [];

  override writeHead(status: number, ...rest: unknown[]): this {
    this.statusCode = status;
    const headers = rest.find((one) => typeof one === "object") as OutgoingHttpHeaders | undefined;
    for (const [name, value] of Object.entries(headers ?? {}))
      if (value !== undefined) this.setHeader(name, value);
    return this;
  }

  override flushHeaders(): void {}

  override write(part: string | Uint8Array): boolean {
    this.parts.push(typeof part === "string" ? Buffer.from(part) : part);
    return true;
  }

  override end(part?: unknown): this {
    if (this.finished) return this;
    if (typeof part === "string" || part instanceof Uint8Array) this.write(part);
    this.finished = true;
    this.emit("finish");
    this.emit("close");
    return this;
  }
}

// Next.js only reads an address off it.
const NO_SOCKET = new Socket();

/** Has Next.js answer a GET of our own making, which no client can break off, and returns the answer whole. */
export function capture(
  next: Handler,
  url: string,
  headers: IncomingHttpHeaders,
): Promise<Rendered> {
  const request = Object.assign(new IncomingMessage(NO_SOCKET), {
    method: "GET",
    url,
    headers,
    complete: true,
  });
  request.push(null);
  const response = new Recorder(request);
  return new Promise((resolve, reject) => {
    response.once("finish", () =>
      resolve({
        status: response.statusCode,
        headers: { ...response.getHeaders() },
        body: Buffer.concat(response.parts),
      }),
    );
    response.destroy = (error) => (
      reject(error ?? new Error("The rendering broke off.")),
      response
    );
    next(request, response).catch(reject);
  });
}
