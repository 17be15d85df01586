import { categorySource } from "@/components/categories/category-source";
import { fetchJson } from "@/lib/http/fetch-json";
import type { ChoiceSource } from "@/lib/input/choice";
import { paths } from "@/lib/paths";

/** Where a relation to `resource` finds its suggestions. */
export function sourceOf(resource: string): ChoiceSource {
  if (resource === "categories") return categorySource;
  return {
    noun: resource.replace("-", " ").replace(/s$/, ""),
    address: (query) => paths.adminOptions(resource, query),
    fetch: fetchJson,
  };
}
