// What a templated page and the HTTP front exchange. docs/architecture.md says why.

/** What fills one hole. Without `text` it is inert markup, which cannot stand in a React payload. */
export interface Filling {
  html: string;
  text?: string;
}

/** A page's data, taken apart. All pages of one shape share a template. */
export interface PageData {
  shape: string;
  fillings: Filling[];
}

/** Reads the current request's data, or nothing if only a full rendering can answer. */
export type LoadPageData = () => Promise<PageData | undefined>;

/** Asks for a shape's template: the page with a marker in place of each filling. */
export interface Blank {
  shape: string;
  markerOf: (index: number) => string;
}
