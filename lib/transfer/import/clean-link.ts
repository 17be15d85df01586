import { formatNumber } from "@/lib/format";
import { LIMITS } from "@/lib/limits";
import { pageColumns, type PageColumns } from "@/lib/pages/columns";
import { cleanLine, cleanLines, shorten } from "@/lib/text/clean";
import { cleanUrl } from "@/lib/urls/clean-url";
import { titleFromUrl } from "@/lib/urls/display";
import type { Folder, FoundLink, ImportReport } from "./link";

export interface CleanLink {
  line: number;
  page: PageColumns & Pick<FoundLink, "views" | "addedAt">;
  folders: Required<Folder>[];
}

const QUOTED_LENGTH = 200;
const quote = (text: string) => shorten(cleanLine(text), QUOTED_LENGTH);

/** Returns a function that cleans links, adding to `report` what it skips or shortens. */
export function createLinkCleaner(report: ImportReport): (link: FoundLink) => CleanLink | null {
  // A folder comes with each of its links, and is warned about once.
  const cleanFolders = new WeakMap<Folder, Required<Folder>>();

  function limit(text: string, length: number, what: string, line: number): string {
    const short = shorten(text, length);
    if (short !== text) {
      const reason = `The ${what} was shortened to ${formatNumber(length)} characters.`;
      report.warnings.push({ line, value: quote(text), reason });
    }
    return short;
  }

  function cleanFolder(folder: Folder, line: number): Required<Folder> {
    const clean = cleanFolders.get(folder) ?? {
      name: limit(cleanLine(folder.name), LIMITS.categoryName, "category's name", line),
      description: limit(
        cleanLines(folder.description ?? ""),
        LIMITS.description,
        "category's description",
        line,
      ),
    };
    cleanFolders.set(folder, clean);
    return clean;
  }

  return ({ line, ...link }) => {
    const { url, problem } = link.problem
      ? { url: undefined, problem: link.problem }
      : cleanUrl(link.url);
    if (url === undefined) {
      // A report gets pasted into tickets, so it leaves out a password in the address.
      report.skipped.push({
        line,
        value: quote(link.url.replace(/\/\/[^/]*@/, "//…@")),
        reason: problem,
      });
      return null;
    }
    const title = cleanLine(link.title) || cleanLine(titleFromUrl(url));
    return {
      line,
      page: {
        views: link.views,
        addedAt: link.addedAt,
        ...pageColumns({
          url,
          title: limit(title, LIMITS.pageTitle, "title", line),
          description: limit(cleanLines(link.description), LIMITS.description, "description", line),
        }),
      },
      folders: link.folders.map((folder) => cleanFolder(folder, line)).filter(({ name }) => name),
    };
  };
}
