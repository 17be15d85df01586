import { fold } from "@/lib/text/fold";

// The folders that browsers and reading lists put around what people saved.
const NAMES = new Set(
  `bookmarks, bookmarks bar, bookmarks toolbar, bookmarks menu, bookmark bar, other bookmarks, mobile bookmarks, unsorted bookmarks,
  personal toolbar, personal toolbar folder, favorites, favourites, favorites bar, favourites bar, other favorites, other favourites,
  mobile favorites, reading list, speed dial, tab group favorites, tab group favourites, bookmarksbar, bookmarksmenu,
  favoris, menu signets, barre de favoris, barre des favoris, barre personnelle, autres favoris, autres marque-pages, menu des marque-pages, liste de lecture,
  favoriten, favoritenleiste, lesezeichenleiste, lesezeichen-symbolleiste, lesezeichen-menü, lesezeichenmenü, weitere lesezeichen, weitere favoriten, mobile lesezeichen, leseliste,
  favoritos, barra de favoritos, barra de marcadores, menú marcadores, menú de marcadores, otros marcadores, outros favoritos,
  preferiti, barra dei preferiti, altri preferiti, favorieten, bladwijzerbalk, andere bladwijzers,
  панель закладок, другие закладки, ブックマーク バー, その他のブックマーク, お気に入り, お気に入りバー, 书签栏, 其他书签, 收藏夹栏`
    .split(/,\s+/)
    .map(fold),
);

/** Ask only of a folder at the top: lower down, "Favorites" is someone's own. */
export function isWrapperName(name: string): boolean {
  return NAMES.has(fold(name).trim());
}
