import chardet from "chardet";
import iconv from "iconv-lite";

// By the names that chardet gives. Windows' own page holds each of the ISO ones, or takes its place.
const LATIN: Record<string, string> = {
  "ISO-8859-1": "windows-1252",
  "windows-1252": "windows-1252",
  "ISO-8859-2": "windows-1250",
  "windows-1250": "windows-1250",
  "ISO-8859-9": "windows-1254",
  "windows-1254": "windows-1254",
};
const OTHER: Record<string, string> = {
  "windows-1251": "windows-1251",
  "KOI8-R": "koi8-r",
  "ISO-8859-7": "windows-1253",
  "windows-1253": "windows-1253",
  "ISO-8859-8": "windows-1255",
  "windows-1255": "windows-1255",
  "windows-1256": "windows-1256",
  Shift_JIS: "shift_jis",
  "EUC-JP": "euc-jp",
  "EUC-KR": "euc-kr",
  GB18030: "gb18030",
  Big5: "big5",
};
// On a few words, chardet's scores are close to chance.
const LEAD = 1.25;

// A letter beyond ASCII that changes case oddly inside a word, or a sign inside one, shows a wrong page.
const ODD = /\p{Ll}(?![A-Z])\p{Lu}|\p{L}[¡-¬®-³µ¶¸-¿×÷ƒ†‡ˆ‰˜ˇ˘˛˝]+\p{L}|[\ufffd\u0080-\u009f]/gu;

/** The legacy code page of these words, or null when it cannot be told. */
export function detectCodePage(sample: Buffer): string | null {
  const text = sample.toString("latin1");
  const high = text.match(/[\x80-\xff]/g)?.length ?? 0;
  // Latin scripts scatter such bytes among ASCII letters. Other scripts spell whole words with them.
  const inRuns =
    text.match(/[\x80-\xff]{3,}|(?:[\x81-\x9f][\x40-\x7e\x80-\xfc]){2,}/g)?.join("").length ?? 0;
  const isLatin = inRuns < high / 2;
  const names = isLatin ? LATIN : OTHER;

  const scores = new Map(
    isLatin
      ? [
          ["windows-1252", 0],
          ["windows-1250", 0],
        ]
      : [],
  );
  for (const { name, confidence } of chardet.analyse(sample)) {
    const page = names[name];
    if (page) scores.set(page, Math.max(scores.get(page) ?? 0, confidence));
  }
  const candidates = [...scores].map(([page, score]) => {
    const decoded = iconv.decode(sample, page);
    return {
      page,
      score: page === "windows-1252" ? score * LEAD + 10 : score,
      oddities: decoded.match(ODD)?.length ?? 0,
      isWhole: !decoded.includes("\ufffd"),
    };
  });
  const [best, second] = candidates
    .filter(({ isWhole }) => isWhole)
    .sort((a, b) => (isLatin && a.oddities - b.oddities) || b.score - a.score);
  if (!best) return null;
  return isLatin || best.score > Math.max(10, (second?.score ?? 0) * LEAD) ? best.page : null;
}
