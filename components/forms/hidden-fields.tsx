import type { ReactNode } from "react";
import type { FormValues } from "@/lib/input/form";

export type Hidden = Record<string, string | number>;

/** Returned values win: a refused edit must not pick up the newer version that it clashed with. */
export function HiddenFields({
  values = {},
  returned,
}: {
  values?: Hidden;
  returned?: FormValues;
}): ReactNode {
  return Object.entries(values).map(([name, value]) => (
    <input key={name} type="hidden" name={name} value={returned?.[name] ?? value} />
  ));
}
