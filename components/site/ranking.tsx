import type { ReactNode } from "react";
import { Section } from "@/components/ui/heading";

export interface RankedItem {
  id: number;
  label: string;
  link: { href: string; rel?: string };
  detail?: ReactNode;
  figure: string;
}

/** One of the home page's short lists. */
export function Ranking({
  title,
  items,
  empty,
}: {
  title: string;
  items: RankedItem[];
  empty: string;
}): ReactNode {
  return (
    <Section title={title}>
      {items.length === 0 && <p className="py-2 text-sm text-muted">{empty}</p>}
      <ol>
        {items.map(({ id, label, link, detail, figure }) => (
          <li
            key={id}
            className="flex items-baseline justify-between gap-3 border-b border-line py-1.5 last:border-0"
          >
            <div className="min-w-0">
              <a {...link} dir="auto" className="line-clamp-2 w-fit text-sm font-medium">
                {label}
              </a>
              {detail && <p className="truncate text-xs text-muted">{detail}</p>}
            </div>
            <span className="count">{figure}</span>
          </li>
        ))}
      </ol>
    </Section>
  );
}
