import localFont from "next/font/local";

// "optional" never swaps a font in late, so text does not jump. The loader takes only literals.

const latin = localFont({
  src: "../node_modules/@fontsource-variable/source-serif-4/files/source-serif-4-latin-wght-normal.woff2",
  weight: "200 900",
  display: "optional",
  variable: "--font-latin",
  adjustFontFallback: false,
});

const latinExtended = localFont({
  src: "../node_modules/@fontsource-variable/source-serif-4/files/source-serif-4-latin-ext-wght-normal.woff2",
  weight: "200 900",
  display: "swap",
  variable: "--font-latin-ext",
  adjustFontFallback: false,
  preload: false,
  declarations: [
    { prop: "unicode-range", value: "U+0100-0130,U+0132-0151,U+0154-024F,U+1E00-1E9F" },
  ],
});

export const fontVariables: string = `${latin.variable} ${latinExtended.variable}`;
