import { LRUCache } from "lru-cache";
import { MINUTE_MS } from "@/lib/durations";
import { LIMITS } from "@/lib/limits";

const REMEMBERED_PAIRS = 50_000;

export type ClickCap = (address: string, pageId: number, now?: number) => boolean;

/** Says whether a click still counts. Addresses stay in this process's memory and are never stored. */
export function createClickCap(): ClickCap {
  const counted = new LRUCache<string, number[]>({ max: REMEMBERED_PAIRS });
  return (address, pageId, now = performance.now()) => {
    const key = `${address} ${pageId}`;
    const recent = counted.get(key)?.filter((time) => now - time < MINUTE_MS) ?? [];
    if (recent.length >= LIMITS.clicksPerMinute) return false;
    counted.set(key, [...recent, now]);
    return true;
  };
}
