import type { ReactNode } from "react";
import type { CategoryLink } from "@/lib/categories/category";
import { paths } from "@/lib/paths";

/** The way from the home page down to the current one, which the title below it names. */
export function Breadcrumbs({ trail }: { trail: CategoryLink[] }): ReactNode {
  const steps = [
    { name: "Home", href: paths.home() },
    ...trail.map(({ name, slug }) => ({ name, href: paths.category(slug) })),
  ];
  return (
    <nav aria-label="Breadcrumbs" className="mb-1 text-sm text-muted">
      <ol className="flex flex-wrap gap-x-2">
        {steps.map(({ name, href }) => (
          <li key={href} className="flex items-baseline gap-2">
            <a href={href} dir="auto" className="py-0.5 hover:text-ink">
              {name}
            </a>
            <span aria-hidden>›</span>
          </li>
        ))}
      </ol>
    </nav>
  );
}
