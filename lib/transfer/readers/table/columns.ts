import { fold } from "@/lib/text/fold";

const NAMES = {
  url: "url link href address uri website site webaddress linkurl pageurl",
  title: "title name linktitle pagetitle",
  category: "category categories collection section",
  folder: "folder",
  subcategory: "subcategory",
  description: "description note notes excerpt comment comments summary selection",
  tags: "tags tag labels keywords",
  views: "views clicks",
  added: "added created timeadded date dateadded adddate addedat addedon createdat timestamp",
  private: "private isprivate",
};

export type Column = keyof typeof NAMES;

/** Where each kind of value is, best name first. */
export type Columns = Record<Column, number[]>;

export const keyOf = (cell: string): string => fold(cell.slice(0, 100)).replace(/[^a-z]/g, "");

/** The columns that this row names, if it is a header. */
export function readHeader(cells: string[]): Columns | null {
  const keys = cells.map(keyOf);
  const find = (names: string) =>
    names.split(" ").flatMap((name) => keys.flatMap((key, at) => (key === name ? at : [])));
  const columns = Object.fromEntries(
    Object.entries(NAMES).map(([column, names]) => [column, find(names)]),
  ) as Columns;
  return columns.url.length > 0 ? columns : null;
}
