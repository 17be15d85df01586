import { enqueue } from "@/lib/jobs/queue";

export const LINK_QUEUE = "check-links";

/** Spares an admin who turns checking on the wait for the next hour's run. */
export function checkLinksSoon(): Promise<void> {
  return enqueue(LINK_QUEUE, {});
}
