import { CsvError, parse, type Options } from "csv-parse";
import { parse as parseAll } from "csv-parse/sync";
import { countBreaks } from "@/lib/text/lines";
import type { TextFile } from "../../files/text-file";
import type { DateOrder, Found } from "../../import/link";
import { refuseFile } from "../../import/remarks";
import { readHeader } from "./columns";
import { NO_HEADER, readTable, type Row } from "./read-table";

const DELIMITERS = [",", ";", "\t"];
const SEP_LINE = /^\s*"?sep=(.)/i;
const HEADER_WITHIN = 40;
const LENIENT: Options = { record_delimiter: "\n", relax_column_count: true, relax_quotes: true };

/** How many columns the header names when it is split like this. One alone counts only with an address below it. */
function countColumns(lines: string[], delimiter: string): number {
  const rows = lines.map(
    (line) => parseAll(line, { ...LENIENT, delimiter, skip_records_with_error: true })[0] ?? [],
  );
  const at = rows.findIndex((cells) => readHeader(cells));
  const columns = readHeader(rows[at] ?? []);
  if (!columns) return 0;
  const count = Object.values(columns).flat().length;
  const hasAddress = rows
    .slice(at + 1)
    .some((cells) => /^\s*(https?:|www\.)/i.test(cells[columns.url[0] ?? 0] ?? ""));
  return hasAddress || (count > 1 && count >= (rows[at]?.length ?? 0) / 2) ? count : 0;
}

/** The delimiter of a table with a header, and undefined for any other text. */
export function findDelimiter(head: string): string | undefined {
  const lines = head
    .split("\n")
    .filter((line) => /[^\s,;]/.test(line))
    .slice(0, HEADER_WITHIN);
  const counts = DELIMITERS.map((delimiter) => countColumns(lines, delimiter));
  const best = Math.max(...counts);
  return best > 0 ? DELIMITERS[counts.indexOf(best)] : SEP_LINE.exec(head)?.[1];
}

/** A stray quote runs on to the next one, and takes the rows between them into its cell. */
function holdsRows(cell: string, delimiter: string): boolean {
  const isRow = (text: string) =>
    text.includes(delimiter) && text.split(delimiter).some((part) => /^"?https?:/.test(part));
  return cell.split("\n").slice(1).some(isRow);
}

async function* readRows(file: TextFile, delimiter: string): AsyncGenerator<Row[]> {
  const rows: Row[] = [];
  let line = 1;
  // People type a space after a comma, which would hide the quote that follows it.
  const ltrim =
    delimiter !== "\t" &&
    file.head
      .split("\n", HEADER_WITHIN)
      .some((text) => text.includes(`${delimiter} `) && readHeader(text.split(delimiter)));
  const parser = parse({ ...LENIENT, delimiter, ltrim, max_record_size: 8 * 1024 * 1024 });
  const failed = new Promise<never>((_resolve, reject) => parser.on("error", reject));
  failed.catch(() => {});
  parser.on("data", (cells: string[]) => {
    const breaks = cells.reduce((sum, cell) => sum + countBreaks(cell), 0);
    rows.push({
      line,
      cells,
      suspect: breaks > 0 ? cells.find((cell) => holdsRows(cell, delimiter)) : undefined,
    });
    line += 1 + breaks;
  });

  try {
    for await (const chunk of file.chunks()) {
      if (chunk)
        await new Promise((resolve, reject) =>
          parser.write(chunk, (error) => (error ? reject(error) : resolve(null))),
        );
      yield rows.splice(0);
    }
    await Promise.race([failed, new Promise((resolve) => parser.on("end", resolve).end())]);
    yield rows;
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    refuseFile(`The row that begins on line ${line} opens a quote and never closes it.`);
  }
}

export async function* readCsv(file: TextFile, dateOrder?: DateOrder): AsyncGenerator<Found> {
  const delimiter = findDelimiter(file.head) ?? refuseFile(NO_HEADER);
  const hasHeader = yield* readTable(() => readRows(file, delimiter), dateOrder);
  if (!hasHeader) refuseFile(NO_HEADER);
}
