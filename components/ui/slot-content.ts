// The element can leave the document and come back, as after Back.
const seen = new Map<string, string>();

/** What is in the document and not a second time in the props: an inert element's HTML, or an input's first value. */
export function contentOf(slot: string): string {
  // Not imported, as that module is only for the server.
  if (typeof document === "undefined")
    return globalThis.rango?.requests.getStore()?.markup?.get(slot) ?? "";
  if (!seen.has(slot)) {
    const element = document.querySelector(`[data-inert="${slot}"]`);
    const content = element instanceof HTMLInputElement ? element.defaultValue : element?.innerHTML;
    seen.set(slot, content ?? "");
  }
  return seen.get(slot) ?? "";
}
