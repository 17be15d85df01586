import { AsyncLocalStorage } from "node:async_hooks";
import type { PrismaClient } from "@/lib/db/generated/client";
import type { RequestContext } from "@/lib/http/request-context";

interface ProcessState {
  database?: PrismaClient;
  requests: AsyncLocalStorage<RequestContext>;
}

const holder = globalThis as { rango?: ProcessState };

/** lib/ is bundled once for Next.js and once for the command; both copies share this object. */
export const processState: ProcessState = (holder.rango ??= { requests: new AsyncLocalStorage() });
