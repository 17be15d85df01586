/** A form reads "notes.md" as a host. In a document it is a file beside it. */
export function relativeProblem(url: string): string | undefined {
  return /^\s*([a-z][a-z\d+.-]*:|\/\/|www\.)/i.test(url)
    ? undefined
    : "This is a relative link, not a web address.";
}
