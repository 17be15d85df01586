import { Refusal } from "@/lib/errors";
import { setResponseStatus } from "@/lib/http/request-context";

/** What the server found for a search box, or the refusal to show below it. */
export async function firstAnswer<Results>(
  search: () => Promise<Results>,
): Promise<{ results?: Results; problem?: string }> {
  try {
    return { results: await search() };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    // The page itself is sound when only another service has failed.
    if (error.code !== "upstream") setResponseStatus(error.status);
    return { problem: error.message };
  }
}
