import { expect, test } from "vitest";
import { createClickCap } from "@/lib/counts/click-cap";
import { createTally } from "@/lib/counts/tally";

test("an address counts 30 clicks on a page in any minute", () => {
  const counts = createClickCap();
  const burst = (at: number) =>
    Array.from({ length: 20 }, () => counts("a", 1, at)).filter(Boolean).length;
  expect([burst(0), burst(59_000), burst(61_000), burst(62_000)]).toEqual([20, 10, 20, 0]);
  expect([counts("a", 2, 62_000), counts("b", 1, 62_000)]).toEqual([true, true]);
});

test("hits that arrive together share a commit, and a failed one fails only its own", async () => {
  const commits: number[][][] = [];
  const tally = createTally(async (ids, counts) => {
    if (commits.push([ids, counts]) === 1) throw new Error("down");
  });
  const first = await Promise.allSettled([tally.add(1), tally.add(2), tally.add(1)]);
  await tally.add(2);
  expect(first.map(({ status }) => status)).toEqual(["rejected", "rejected", "rejected"]);
  expect(commits).toEqual([
    [
      [1, 2],
      [2, 1],
    ],
    [[2], [1]],
  ]);
});
