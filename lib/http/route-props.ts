export type SearchParams = Record<string, string | string[] | undefined>;

export interface RouteProps<Name extends string = never> {
  params: Promise<Record<Name, string>>;
  searchParams: Promise<SearchParams>;
}

/** The query's parameters, each with its first value. */
export async function queryOf(
  props: Pick<RouteProps, "searchParams">,
): Promise<Record<string, string | undefined>> {
  const entries = Object.entries(await props.searchParams);
  return Object.fromEntries(entries.map(([name, value]) => [name, [value].flat()[0]]));
}

/** A part of the path. Next.js hands it to pages percent-encoded, and to their metadata decoded. */
export async function paramOf<Name extends string>(
  props: Pick<RouteProps<Name>, "params">,
  name: Name,
): Promise<string> {
  const text = (await props.params)[name];
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}
