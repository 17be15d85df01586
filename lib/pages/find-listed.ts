import type { CategoryChoice } from "@/lib/categories/category";
import { pathSql } from "@/lib/categories/path-sql";
import { db, sql } from "@/lib/db/client";
import { urlKeyOf } from "@/lib/urls/url-key";
import { idByUrlKey } from "./find-page";

/** A page of the directory, and where visitors see it. */
export interface Listed {
  id: number;
  title: string;
  description: string;
  categories: CategoryChoice[];
}

/** For each of these stored URLs, the page that has it. */
export async function findListed(urls: string[]): Promise<(Listed | null)[]> {
  const rows = await db().$queryRaw<{ page: Listed | null }[]>`
    SELECT (
      SELECT json_build_object('id', p.id, 'title', p.title, 'description', p.description, 'categories', ARRAY(
        SELECT json_build_object('name', c.name, 'slug', c.slug, 'path', ${pathSql("c")})
        FROM listing l JOIN category c ON c.id = l.category_id WHERE l.page_id = p.id AND l.visible ORDER BY l.id))
      FROM page p WHERE p.visible AND p.id = ${idByUrlKey(sql`asked.key`)}) AS page
    FROM unnest(${urls.map(urlKeyOf)}::uuid[]) WITH ORDINALITY AS asked(key, place) ORDER BY place`;
  return rows.map(({ page }) => page);
}
