import { processState } from "@/lib/process-state";
import { currentRequest } from "./request-context";

const LIFETIME_MS = 500;

/**
 * Shares what every page reads, such as the menu, among the pages that are rendered within half a second.
 * Any change ends that at once. Never for anything personal.
 */
export function remember<Value>(key: string, read: () => Promise<Value>): Promise<Value> {
  if (!currentRequest().mayRemember) return read();
  const now = performance.now();
  if (!processState.remembered || now >= processState.remembered.until)
    processState.remembered = { until: now + LIFETIME_MS, values: new Map() };
  const { values } = processState.remembered;
  if (!values.has(key)) values.set(key, read());
  return values.get(key) as Promise<Value>;
}

export function forgetRemembered(): void {
  processState.remembered = undefined;
}
