import type { Figures } from "./wrk";

/** Each one's figures, averaged over rounds in which they take turns, so that a slow minute of the machine falls on all. */
export async function inTurns(
  rounds: number,
  turns: (() => Promise<Figures>)[],
): Promise<Figures[]> {
  const taken = turns.map((): Figures[] => []);
  for (let round = 0; round < rounds; round++)
    for (const [at, turn] of turns.entries()) taken[at]?.push(await turn());
  return taken.map((all) => {
    const mean = (name: keyof Figures) => all.reduce((sum, one) => sum + one[name], 0) / rounds;
    return {
      requests: mean("requests"),
      rate: mean("rate"),
      p50: mean("p50"),
      p95: mean("p95"),
      p99: mean("p99"),
    };
  });
}
