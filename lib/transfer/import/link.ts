/** A category as a file describes it. */
export interface Folder {
  name: string;
  description?: string;
}

/** What a reader finds, as the file has it. The pipeline cleans and checks it. */
export interface FoundLink {
  line: number;
  url: string;
  title: string;
  description: string;
  /** From the top down. */
  folders: Folder[];
  views?: number;
  addedAt?: Date;
  /** Why to skip it, where only the reader can tell. */
  problem?: string;
}

export interface Remark {
  line: number;
  value: string;
  reason: string;
}

/** read = added + merged + skipped. Merged pages were known, from the directory or the same file. */
export interface ImportReport {
  read: number;
  added: number;
  merged: number;
  skipped: Remark[];
  warnings: Remark[];
}
