const LOCALE = "en";
const numbers = new Intl.NumberFormat(LOCALE);
const plurals = new Intl.PluralRules(LOCALE);
const dates = new Intl.DateTimeFormat("en-GB", { dateStyle: "medium", timeZone: "UTC" });
const times = new Intl.DateTimeFormat("en-GB", {
  dateStyle: "medium",
  timeStyle: "short",
  timeZone: "UTC",
});
const days = new Intl.DateTimeFormat("en-GB", { day: "numeric", month: "short", timeZone: "UTC" });
const lists = new Intl.ListFormat("en-GB");

export function formatNumber(value: number): string {
  // Intl takes microseconds, and a list has many small numbers.
  return Number.isInteger(value) && value >= 0 && value < 1000
    ? String(value)
    : numbers.format(value);
}

/** "1 page", "3,033 pages". */
export function formatCount(value: number, one: string, other: string = `${one}s`): string {
  return `${formatNumber(value)} ${value < 2 && plurals.select(value) === "one" ? one : other}`;
}

export function formatDate(date: Date): string {
  return dates.format(date);
}

export function formatTime(date: Date): string {
  return `${times.format(date)} UTC`;
}

/** "20 Dec". */
export function formatDay(date: Date): string {
  return days.format(date);
}

/** "A, B and C". */
export function formatList(items: string[]): string {
  return lists.format(items);
}

/** Category names from the top down. */
export function formatPath(names: string[]): string {
  return names.join(" › ");
}
