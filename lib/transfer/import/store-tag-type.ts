import type { Transaction } from "@/lib/db/client";
import { typeSlugOf } from "@/lib/tags/types";
import type { FoundTagType } from "./link";
import type { ImportRun } from "./store-batch";

async function findStored(tx: Transaction, { title, plain }: FoundTagType) {
  const slug = typeSlugOf(title);
  if (plain) return tx.tagType.findFirst({ where: { plain } });
  return (
    (await tx.tagType.findUnique({ where: { slug } })) ??
    tx.tagType.findFirst({ where: { formerSlugs: { has: slug } } })
  );
}

/** Adds a type that the site lacks, or the fields that its own lacks. It keeps the settings that an admin chose. */
export async function storeTagType(run: ImportRun, found: FoundTagType): Promise<void> {
  const { tx, cleaner, categories, tags, ids } = run;
  const { line, title, orderBy, descending, membersCreate, fields } = found;
  let type = await findStored(tx, found);
  if (type?.trashId) {
    cleaner.warn(line, title, "This tag type is in the trash, so its tags were left out.");
    return tags.declare(found, null);
  }

  const slug = typeSlugOf(title);
  // Every site has the plain type, so in a new one it takes the file's settings.
  const isPristine = type?.plain && found.plain && type.version === 1 && ids.keeps;
  if (!type || (isPristine && !(await tx.tagType.count({ where: { slug, plain: false } })))) {
    const places = (found.categories ?? []).flatMap(
      (folders) => categories.place(cleaner.path(folders, line)) ?? [],
    );
    await categories.save(run.starter);
    const data = {
      title,
      slug,
      orderBy,
      descending,
      membersCreate,
      public: found.public,
      everywhere: !found.categories,
    };
    const { id: typeId } = (type = await tx.tagType.upsert({
      where: { id: type?.id ?? 0 },
      create: data,
      update: data,
    }));
    await tx.tagTypeCategory.createMany({
      data: places.map(({ id }) => ({ typeId, categoryId: id })),
      skipDuplicates: true,
    });
    tags.changed ||= !isPristine;
  }
  const typeId = type.id;
  const { count } = await tx.tagField.createMany({
    data: fields.map((field) => ({ ...field, typeId })),
    skipDuplicates: true,
  });
  tags.changed ||= count > 0;
  await tags.declare(found, typeId);
}
