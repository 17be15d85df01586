import type { ReactNode } from "react";
import { Problem } from "@/components/site/problem";
import { paths } from "@/lib/paths";

export function UnknownTag(): ReactNode {
  return (
    <Problem status={404} title="Tag not found">
      There is no such tag, or it has no page of its own.{" "}
      <a href={paths.tags()} className="link">
        See all tags
      </a>
      .
    </Problem>
  );
}
