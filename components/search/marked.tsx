import type { ReactNode } from "react";
import type { Marked } from "@/lib/search/highlight";

export function marked(pieces: Marked): ReactNode {
  return pieces.map((text, at) => (at % 2 === 1 ? <mark key={at}>{text}</mark> : text));
}
