import { formatNumber } from "@/lib/format";

const WIDTH = 30;

/** On a terminal it redraws one line. In a log it adds a line for each tenth. */
export function createProgressBar(): (done: number, total: number) => void {
  let shown = -1;
  return (done, total) => {
    if (total === 0) return;
    const tenths = Math.floor((done / total) * 10);
    const bar = `[${"#".repeat(Math.floor((done / total) * WIDTH)).padEnd(WIDTH, "-")}] ${formatNumber(done)}/${formatNumber(total)}`;
    if (process.stderr.isTTY) process.stderr.write(`\r${bar}${done === total ? "\n" : ""}`);
    else if (tenths !== shown) process.stderr.write(`${bar}\n`);
    shown = tenths;
  };
}
