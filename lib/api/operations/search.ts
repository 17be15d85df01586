import * as z from "zod/mini";
import { findPages } from "@/lib/search/find-pages";
import { defineOperation, described, filter, PAGING, type Operation } from "../operation";
import { readPageRecords } from "../page-records";
import { categoryLinkRecord, pageRecord } from "../records";

export const searchOperations: Operation[] = [
  defineOperation({
    id: "search",
    method: "GET",
    path: "/search",
    summary: "Pages that match a query, the best first",
    query: {
      q: filter('Words, and any of `"a phrase"`, `-word` and `site:host`.'),
      category: filter("Only those in this slug's category or below it."),
      tag: filter("Only those with this tag, as `type/slug`."),
      ...PAGING,
    },
    returns: pageRecord,
    list: true,
    beside: {
      categories: described(
        z.array(categoryLinkRecord),
        "Matching categories, with the first slice.",
      ),
      correction: described(z.nullable(z.string()), "What was searched for instead, after a typo."),
    },
    async run({ query: { limit, ...request } }) {
      const { pageIds, next, categories, corrected, query } = await findPages(request, limit);
      return {
        items: await readPageRecords(pageIds),
        next,
        categories,
        correction: corrected ? query.text : null,
      };
    },
  }),
];
