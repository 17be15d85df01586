import { createRandom } from "./random";

/** A directory for running without make-links.mjs. Its figures are not comparable with that one's. */
export function syntheticCsv(count: number): string {
  const random = createRandom(1);
  // Low numbers are far more likely, as common words and large categories are.
  const favouringLow = (size: number) => random(1 + random(1 + random(1 + random(size))));
  const word = (number: number) =>
    (46_656 + number * 37)
      .toString(26)
      .replace(/\d/g, (digit) => "qrstuvwxyz"[Number(digit)] ?? "");
  const words = (length: number) =>
    Array.from({ length }, () => word(favouringLow(40_000))).join(" ");
  const rows = Array.from({ length: count }, (_, at) => {
    const category = favouringLow(Math.ceil(count / 50));
    const url = `https://${word(favouringLow(10_000))}.example/${at}`;
    return [
      `Top ${category % 20} > ${word(50_000 + category)}`,
      words(4),
      url,
      words(15),
      favouringLow(100_000),
    ].join();
  });
  return ["category,title,url,description,views", ...rows].join("\n");
}
