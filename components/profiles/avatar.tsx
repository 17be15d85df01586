import type { ReactNode } from "react";
import { paths } from "@/lib/paths";

interface Props {
  profile: { username: string; pictureId: string | null };
  large?: boolean;
}

/** "night_owl" and "NightOwl" give NO. */
function initialsOf(username: string): string {
  const words = username.match(/[A-Z]+[a-z]*|[a-z]+/g) ?? [username];
  return words
    .slice(0, 2)
    .map((word) => word.charAt(0))
    .join("")
    .toUpperCase();
}

/** Decorative: the username always stands beside it. */
export function Avatar({ profile: { username, pictureId }, large }: Props): ReactNode {
  const shape = `shrink-0 rounded-full ${large ? "size-20 text-2xl" : "size-11 text-base"}`;
  if (pictureId) {
    return (
      // eslint-disable-next-line @next/next/no-img-element -- it is stored at the size that it is shown in
      <img
        src={paths.picture(pictureId)}
        alt=""
        width={256}
        height={256}
        loading="lazy"
        className={`${shape} bg-wash`}
      />
    );
  }
  return (
    <span
      aria-hidden
      className={`${shape} grid place-items-center bg-accent-wash font-serif font-semibold text-accent`}
    >
      {initialsOf(username)}
    </span>
  );
}
