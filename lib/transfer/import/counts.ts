const GROUPED = /^\d{1,3}(?:([,.'’\s])(?:\d{2,3}\1)*\d{3})$/;

/** A whole number with any thousands separator. A count has no fraction, so "1.234" can only be 1234. */
export function readCount(value: number | string): number | null {
  const text = String(value)
    .normalize("NFKC")
    .trim()
    .replace(/^\+|[.,]00?$/g, "");
  if (/^\d+((\.\d+)?e\+?\d+)?$/i.test(text)) return Math.round(Number(text));
  return GROUPED.test(text) ? Number(text.replace(/\D/g, "")) : null;
}
