// A Markdown table, printed as its rows are measured.

export function printRow(...cells: string[]): void {
  console.log(`| ${cells.join(" | ")} |`);
}

export function printHead(...titles: string[]): void {
  printRow(...titles);
  printRow(...titles.map(() => "---"));
}
