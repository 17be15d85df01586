import type { ReactNode } from "react";
import { paths } from "@/lib/paths";

const LINKS = { Tags: paths.tags(), Feed: paths.feed(), API: paths.apiReference() };

export function Footer(): ReactNode {
  return (
    <footer className="sticky top-[100vh] border-t border-line print:hidden">
      <nav
        aria-label="More"
        className="mx-auto flex max-w-7xl gap-5 px-4 py-3 text-sm text-muted sm:px-6"
      >
        {Object.entries(LINKS).map(([label, href]) => (
          <a key={href} href={href} className="py-1 hover:text-ink">
            {label}
          </a>
        ))}
      </nav>
    </footer>
  );
}
