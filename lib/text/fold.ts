import { firstCharacters } from "./clean";

// Letters that Unicode does not decompose into a base and an accent.
const PLAIN_LATIN: Record<string, string> = {
  ß: "ss",
  æ: "ae",
  œ: "oe",
  ø: "o",
  ł: "l",
  đ: "d",
  ð: "d",
  þ: "th",
  ħ: "h",
  ı: "i",
};
const UNDECOMPOSED = new RegExp(`[${Object.keys(PLAIN_LATIN).join("")}]`, "g");

// In these scripts marks are accents. In others, such as Devanagari, they are vowels and must stay.
const ACCENTED = /([\p{sc=Greek}\p{sc=Cyrillic}\p{sc=Hebrew}\p{sc=Arabic}])\p{M}+/gu;
// Chinese and Japanese put no spaces between words, so one may begin at any character.
const WORD_START =
  /(?<![\p{L}\p{N}\p{M}])[\p{L}\p{N}]|[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]|(?<=[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}])[\p{L}\p{N}]/gu;
// Long enough to order by, and short enough for an index entry.
const SORT_KEY_LENGTH = 128;

/** Lower case with plain Latin letters. Other scripts keep their marks. */
export function foldLatin(text: string): string {
  return text
    .replace(/\p{Default_Ignorable_Code_Point}/gu, "")
    .normalize("NFKD")
    .toLowerCase()
    .replace(/(\p{sc=Latin})\p{M}+/gu, "$1")
    .replace(UNDECOMPOSED, (letter) => PLAIN_LATIN[letter] ?? letter)
    .normalize("NFC");
}

/** Text without case and accents, for comparing. Done here so that no database locale matters. */
export function fold(text: string): string {
  if (/^[ -~]*$/.test(text)) return text.toLowerCase();
  return foldLatin(text)
    .normalize("NFD")
    .replace(ACCENTED, "$1")
    .replaceAll("ς", "σ")
    .normalize("NFC");
}

/** Text without letter case: "Straße" and "STRASSE" agree, "resume" and "résumé" do not. */
export function foldCase(text: string): string {
  return text.toLowerCase().toUpperCase().toLowerCase().normalize("NFC");
}

export function sortKeyOf(text: string): string {
  return firstCharacters(fold(text), SORT_KEY_LENGTH);
}

/** Folded text with a space before every word: "TCP/IP" gives " tcp/ ip". */
export function wordsOf(text: string): string {
  return ` ${fold(text).replace(WORD_START, " $&")}`.replace(/ +/g, " ");
}
