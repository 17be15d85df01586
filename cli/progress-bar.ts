import { formatNumber } from "@/lib/format";

const WIDTH = 30;

/** On a terminal it redraws one line. In a log it adds a line for each tenth. */
export function createProgressBar(
  stream: NodeJS.WriteStream = process.stderr,
): (done: number, total: number) => void {
  let shown = -1;
  return (done, total) => {
    if (total === 0) return;
    const tenths = Math.floor((done / total) * 10);
    const bar = `[${"#".repeat(Math.floor((done / total) * WIDTH)).padEnd(WIDTH, "-")}] ${formatNumber(done)}/${formatNumber(total)}`;
    if (stream.isTTY) stream.write(`\r${bar}${done === total ? "\n" : ""}`);
    else if (tenths !== shown) stream.write(`${bar}\n`);
    shown = tenths;
  };
}
