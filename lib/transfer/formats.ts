export const IMPORT_FORMATS = {
  markdown: "Markdown",
  html: "Bookmark HTML",
  json: "JSON",
  opml: "OPML",
  csv: "CSV",
  tsv: "TSV",
  xlsx: "Excel workbook",
  urls: "A list of URLs",
} as const;
export type ImportFormat = keyof typeof IMPORT_FORMATS;

export const DATE_ORDERS = {
  dmy: "Day first, as in 31/12/2025",
  mdy: "Month first, as in 12/31/2025",
} as const;

export const EXPORT_FORMATS = {
  json: {
    label: "JSON: everything, for another Rango",
    extension: "json",
    type: "application/json",
  },
  csv: { label: "CSV: for a spreadsheet", extension: "csv", type: "text/csv" },
  html: { label: "Bookmark HTML: for a browser", extension: "html", type: "text/html" },
  markdown: { label: "Markdown: an awesome list", extension: "md", type: "text/markdown" },
  opml: { label: "OPML: for an outliner", extension: "opml", type: "text/x-opml" },
} as const;
export type ExportFormat = keyof typeof EXPORT_FORMATS;

/** Raised only by a change that an older release would misread. */
export const JSON_VERSION = 1;
