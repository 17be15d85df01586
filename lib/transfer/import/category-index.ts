import { nameColumns } from "@/lib/categories/category";
import { markDirectoryUsed } from "@/lib/categories/first-use";
import { plainSlug } from "@/lib/categories/slugs";
import { placeInTree } from "@/lib/categories/tree";
import type { Transaction } from "@/lib/db/client";
import { foldCase } from "@/lib/text/fold";
import { freeSlug } from "@/lib/text/slug";
import type { Folder } from "./link";

export interface CategoryNode {
  /** Zero until `save` has stored it. */
  id: number;
  slug: string;
  visible: boolean;
  children: Map<string, CategoryNode>;
}

interface Unsaved {
  node: CategoryNode;
  parent: CategoryNode;
  folder: Folder;
}

const newNode = (id: number, slug: string, visible: boolean): CategoryNode => ({
  id,
  slug,
  visible,
  children: new Map(),
});

/** The tree in memory, so that placing a link costs no query. Sound because writes take turns. */
export class CategoryIndex {
  created = 0;
  private readonly root = newNode(0, "", true);
  private readonly slugs = new Set<string>();
  private unsaved: Unsaved[] = [];

  private constructor(private readonly tx: Transaction) {}

  static async load(tx: Transaction): Promise<CategoryIndex> {
    const index = new CategoryIndex(tx);
    const rows = await tx.category.findMany({
      select: { id: true, parentId: true, nameKey: true, slug: true, visible: true },
      orderBy: { treeKey: "asc" },
    });
    const byId = new Map<number | null, CategoryNode>([[null, index.root]]);
    for (const { id, parentId, nameKey, slug, visible } of rows) {
      const node = newNode(id, slug, visible);
      byId.set(id, node);
      byId.get(parentId)?.children.set(nameKey, node);
      index.slugs.add(slug);
    }
    for (const { slug } of await tx.formerSlug.findMany()) index.slugs.add(slug);
    return index;
  }

  /** The category at this path, made if it is missing. Null when the path leads through a hidden one. */
  place(folders: Folder[]): CategoryNode | null {
    let parent = this.root;
    for (const folder of folders) {
      parent = parent.children.get(foldCase(folder.name)) ?? this.add(parent, folder);
      if (!parent.visible) return null;
    }
    return parent;
  }

  private add(parent: CategoryNode, folder: Folder): CategoryNode {
    const slug = freeSlug(plainSlug(folder.name), parent.slug, (text) => this.slugs.has(text));
    const node = newNode(0, slug, true);
    this.slugs.add(slug);
    parent.children.set(foldCase(folder.name), node);
    this.unsaved.push({ node, parent, folder });
    return node;
  }

  /** Stores the categories that `place` has made since the last call. */
  async save(starter: boolean): Promise<void> {
    const { tx, unsaved } = this;
    if (unsaved.length === 0) return;
    this.unsaved = [];
    this.created += unsaved.length;

    const ids = await tx.$queryRaw<{ id: number }[]>`
      SELECT nextval('category_id_seq')::int AS id FROM generate_series(1, ${unsaved.length}::int)`;
    unsaved.forEach(({ node }, position) => (node.id = ids[position]?.id ?? 0));
    await tx.category.createMany({
      data: unsaved.map(({ node, parent, folder }) => ({
        ...nameColumns(folder.name),
        id: node.id,
        slug: node.slug,
        description: folder.description,
        parentId: parent.id || null,
        starter,
      })),
    });
    await placeInTree(
      tx,
      ids.map(({ id }) => id),
    );
    await markDirectoryUsed(tx);
  }
}
