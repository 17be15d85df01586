import { randomUUID } from "node:crypto";
import type { ReactNode } from "react";
import { currentRequest } from "@/lib/http/request-context";
import { markupOf } from "./markup-of";

/** Whether this rendering is kept for other queries of its path. All that depends on the query has to be `varying` then. */
export function isTemplate(): boolean {
  return !!currentRequest().holes;
}

/** A hole in a template, for inert markup. The front calls `render` for each request. */
export function hole(render: () => ReactNode | Promise<ReactNode>): string {
  const marker = randomUUID();
  currentRequest().holes?.set(marker, async () => markupOf(await render()));
  return marker;
}

/** Inert content that depends on the address. */
export function varying(render: () => ReactNode): ReactNode {
  return isTemplate() ? hole(render) : render();
}
