import type { ReactNode } from "react";
import { Problem } from "@/components/site/problem";
import { Section } from "@/components/ui/heading";
import { nearMatches } from "@/lib/categories/suggest";
import { cleanLine, shorten } from "@/lib/text/clean";
import { ChoiceList } from "./choice-list";

export async function UnknownCategory({ slug }: { slug: string }): Promise<ReactNode> {
  const matches = await nearMatches(slug);
  const help = matches.length > 0 && (
    <div className="mb-8 max-w-2xl">
      <Section title="Did you mean">
        <ChoiceList choices={matches} />
      </Section>
    </div>
  );
  return (
    <Problem status={404} title="Category not found" help={help}>
      No category has the address “<bdi>{shorten(cleanLine(slug), 80)}</bdi>”. It may be mistyped,
      or the category may have been removed.
    </Problem>
  );
}
