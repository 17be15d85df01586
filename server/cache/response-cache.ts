import { LRUCache } from "lru-cache";
import { EVERYTHING } from "@/lib/db/announce";

export interface Storable {
  bytes: number;
  /** Beside a change to everything, only these outdate it. Without them, any change does. */
  tags?: string[];
  /** False for an answer that is only for the request that it was made for. */
  isShared: boolean;
}

interface Entry<Value> {
  value: Value;
  /** The number of changes that had been heard when its rendering began. */
  version: number;
  expires: number;
}

// Counts announce nothing, and may lag by a minute.
const LIFETIME_MS = 58_000;

/** Keeps answers until a change outdates them. Entries are judged when they are read, which also catches a change during the rendering. */
export class ResponseCache<Value extends Storable> {
  private readonly plain: LRUCache<string, Entry<Value>>;
  /** Anyone can make up cursors and queries without end, so those have a share of their own to fill. */
  private readonly withQuery: LRUCache<string, Entry<Value>>;
  private readonly rendering = new Map<string, Promise<Entry<Value>>>();
  private readonly tagChanged = new Map<string, number>();
  private version = 0;
  private allChanged = 0;

  constructor(
    maxBytes: number,
    private readonly now: () => number = () => performance.now(),
  ) {
    const share = (part: number) =>
      new LRUCache<string, Entry<Value>>({
        maxSize: Math.floor(maxBytes * part),
        maxEntrySize: Math.ceil(maxBytes / 16),
        sizeCalculation: ({ value }, key) => value.bytes + 2 * key.length,
      });
    [this.plain, this.withQuery] = [share(0.7), share(0.3)];
  }

  get bytes(): number {
    return this.plain.calculatedSize + this.withQuery.calculatedSize;
  }

  private shelfOf(key: string): LRUCache<string, Entry<Value>> {
    return key.includes("?") ? this.withQuery : this.plain;
  }

  /** Takes a message of the changes channel. */
  outdate(message: string): void {
    this.version++;
    if (message === EVERYTHING) {
      this.allChanged = this.version;
      this.tagChanged.clear();
      this.plain.clear();
      this.withQuery.clear();
    } else {
      for (const tag of message.split(" ")) this.tagChanged.set(tag, this.version);
    }
  }

  private isCurrent({ value: { tags }, version, expires }: Entry<Value>): boolean {
    if (version < this.allChanged || this.now() >= expires) return false;
    return (
      version === this.version || !!tags?.every((tag) => (this.tagChanged.get(tag) ?? 0) <= version)
    );
  }

  get(key: string): Value | undefined {
    const entry = this.shelfOf(key).get(key);
    return entry && this.isCurrent(entry) ? entry.value : undefined;
  }

  private async render(key: string, make: () => Promise<Value>): Promise<Entry<Value>> {
    const start = { version: this.version, expires: this.now() + LIFETIME_MS };
    const entry = { ...start, value: await make() };
    if (entry.value.isShared && this.isCurrent(entry)) this.shelfOf(key).set(key, entry);
    else this.shelfOf(key).delete(key);
    return entry;
  }

  /** Renders a missing answer. Those who ask meanwhile wait for it, and again if it began before a change that they must see. */
  async fill(key: string, make: () => Promise<Value>): Promise<Value> {
    const arrived = this.version;
    for (;;) {
      let pending = this.rendering.get(key);
      if (!pending) {
        pending = this.render(key, make).finally(() => this.rendering.delete(key));
        this.rendering.set(key, pending);
      }
      const entry = await pending;
      if (entry.version >= arrived || this.isCurrent(entry)) return entry.value;
    }
  }
}
