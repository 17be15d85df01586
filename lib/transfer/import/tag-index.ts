import { asRows, type Transaction } from "@/lib/db/client";
import { LIMITS } from "@/lib/limits";
import { readValue, type TagField, type Values } from "@/lib/tags/fields";
import { plainTagSlug, tagKeyOf, tagNameColumns } from "@/lib/tags/names";
import { findType, listTagTypes, type TagType } from "@/lib/tags/types";
import { cleanLine } from "@/lib/text/clean";
import { freeSlug } from "@/lib/text/slug";
import type { Cleaner } from "./clean-link";
import type { FoundTag, FoundTagType } from "./link";

interface TagNode {
  /** Zero until `save` has stored it. */
  id: number;
}

interface NewTag extends ReturnType<typeof tagNameColumns> {
  node: TagNode;
  typeId: number;
  slug: string;
  values: Values;
  curated: boolean;
}

/** The site's tags in memory, so that tagging a link costs no query. */
export class TagIndex {
  changed = false;
  /** The site's types by the slugs that the file has for them. Null for one that is in the trash. */
  private readonly declared = new Map<string, TagType | null>();
  private readonly byName = new Map<string, TagNode>();
  private readonly slugs = new Set<string>();
  private unsaved: NewTag[] = [];
  private taggings: { pageId: number; node: TagNode; values: Values }[] = [];

  private constructor(
    private readonly tx: Transaction,
    private readonly cleaner: Cleaner,
    private types: TagType[],
  ) {}

  static async load(tx: Transaction, cleaner: Cleaner): Promise<TagIndex> {
    const index = new TagIndex(tx, cleaner, await listTagTypes(tx));
    // Former names first, so that present ones overrule them.
    const rows = await tx.$queryRaw<
      { id: number; typeId: number; nameKey: string; slug: string }[]
    >`
      SELECT t.id, t.type_id AS "typeId", f.name_key AS "nameKey", f.slug, f.id AS former FROM former_tag f JOIN tag t ON t.id = f.tag_id
      UNION ALL SELECT id, type_id, name_key, slug, NULL FROM tag ORDER BY former NULLS LAST`;
    for (const { id, typeId, nameKey, slug } of rows) {
      index.byName.set(`${typeId} ${nameKey}`, { id });
      index.slugs.add(`${typeId} ${slug}`);
    }
    return index;
  }

  /** Takes up a type that the file declares, now stored under `typeId`, and its tags. */
  async declare({ slug, tags, line }: FoundTagType, typeId: number | null): Promise<void> {
    this.types = await listTagTypes(this.tx);
    const type = this.types.find(({ id }) => id === typeId) ?? null;
    this.declared.set(slug, type);
    if (type) for (const tag of tags) this.obtain(type, tag, line);
  }

  private valuesOf(fields: TagField[], given: Values = {}, line: number): Values {
    const kept = Object.entries(given).flatMap(([key, value]) => {
      const field = fields.find((one) => one.key === key);
      const reading = field
        ? readValue(field, value)
        : { value: undefined, problem: "The tag's type has no such field." };
      if (reading?.problem)
        this.cleaner.warn(line, `${key}: ${value}`, `This value was left out. ${reading.problem}`);
      return reading?.value === undefined ? [] : [[key, reading.value] as const];
    });
    return Object.fromEntries(kept);
  }

  private obtain(type: TagType, tag: FoundTagType["tags"][number], line: number): TagNode | null {
    const name = this.cleaner.limit(cleanLine(tag.name), LIMITS.tagName, "tag", line);
    if (!name) return null;
    const key = `${type.id} ${tagKeyOf(name)}`;
    const known = this.byName.get(key);
    if (known) return known;

    const node = { id: 0 };
    const slug = freeSlug(plainTagSlug(tag.slug || name), undefined, (text) =>
      this.slugs.has(`${type.id} ${text}`),
    );
    this.byName.set(key, node);
    this.slugs.add(`${type.id} ${slug}`);
    const values = this.valuesOf(type.tagFields, tag.values, line);
    this.unsaved.push({
      ...tagNameColumns(name),
      node,
      typeId: type.id,
      slug,
      values,
      curated: !!tag.curated,
    });
    return node;
  }

  tag(pageId: number, { name, type: slug, values }: FoundTag, line: number): void {
    const type =
      slug && this.declared.has(slug) ? this.declared.get(slug) : findType(this.types, slug);
    if (!type)
      return this.cleaner.warn(line, name, `This tag was left out: there is no type “${slug}”.`);
    const node = this.obtain(type, { name }, line);
    if (node)
      this.taggings.push({ pageId, node, values: this.valuesOf(type.linkFields, values, line) });
  }

  /** Stores what was made since the last call. A tag that a page already has keeps its values. */
  async save(): Promise<void> {
    const { tx, unsaved, taggings } = this;
    [this.unsaved, this.taggings] = [[], []];
    if (unsaved.length > 0) {
      const rows = await tx.$queryRaw<{ id: number; key: string }[]>`
        INSERT INTO tag (type_id, name, name_key, sort_key, slug, field_values, curated)
        SELECT * FROM ${asRows(unsaved)} AS given("typeId" int, name text, "nameKey" text, "sortKey" text, slug text, "values" jsonb, curated boolean)
        RETURNING id, type_id || ' ' || name_key AS key`;
      for (const { id, key } of rows) Object.assign(this.byName.get(key) ?? {}, { id });
      this.changed = true;
    }
    if (taggings.length === 0) return;
    const added = await tx.$executeRaw`
      INSERT INTO page_tag (page_id, tag_id, field_values, page_visible)
      SELECT *, true FROM ${asRows(taggings.map(({ pageId, node, values }) => ({ pageId, tagId: node.id, values })))}
        AS given("pageId" int, "tagId" int, "values" jsonb)
      ON CONFLICT DO NOTHING`;
    this.changed ||= added > 0;
  }
}
