import type { ReactNode } from "react";
import { formatValue, valueOf, type TagField, type Values } from "@/lib/tags/fields";

/** Labelled values in a line, as in "Quantity: 200 g · Optional: No". */
export function FieldValues({ fields, values }: { fields: TagField[]; values: Values }): ReactNode {
  const filled = fields.flatMap((field) => {
    const value = valueOf(values, field);
    return value === undefined ? [] : [{ field, text: formatValue(field, value) }];
  });
  return filled.map(({ field, text }, index) => (
    <span key={field.key}>
      {index > 0 && " · "}
      <span className="text-muted">{field.label}:</span>{" "}
      {field.kind === "url" ? (
        <a href={text} rel="ugc nofollow" className="link">
          {text}
        </a>
      ) : (
        <bdi>{text}</bdi>
      )}
    </span>
  ));
}
