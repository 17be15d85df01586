import type { FoundLink } from "../../import/link";
import { splitPath, splitTags } from "../../spellings";
import { isRecord, lineOf, textOf, type JsonRecord } from "./parse-json";

function tagsOf(tags: unknown, isPinboard: boolean): string[] {
  if (Array.isArray(tags))
    return tags.map((tag: unknown) => textOf(isRecord(tag) ? tag.name : tag));
  return isPinboard ? textOf(tags).split(/\s+/) : splitTags(textOf(tags));
}

/** A flat list of bookmarks, as Pinboard and Delicious write. */
export function readListed(item: unknown, listLine: number): FoundLink {
  const record: JsonRecord = isRecord(item) ? item : { url: item };
  // Pinboard calls the title "description".
  const isPinboard = "href" in record && !("title" in record);
  return {
    line: isRecord(item) ? lineOf(item) : listLine,
    url: textOf(record.url ?? record.href ?? record.link),
    title: textOf(isPinboard ? record.description : (record.title ?? record.name)),
    description:
      textOf(isPinboard ? record.extended : record.description) ||
      textOf(record.notes ?? record.note ?? record.excerpt),
    folders: splitPath(textOf(record.category ?? record.folder)).map((name) => ({ name })),
    views: textOf(record.views),
    addedAt: textOf(
      record.time ?? record.created ?? record.created_at ?? record.added ?? record.date_added,
    ),
    tags: tagsOf(record.tags ?? record.tag_names, isPinboard).map((name) => ({ name })),
    isPrivate:
      /^(no|false)$/.test(String(record.shared)) ||
      /^(1|yes|true)$/.test(String(record.private ?? record.is_private ?? record.isPrivate)),
  };
}
