"use client";

import { createElement, type ReactNode } from "react";
import { contentOf } from "./slot-content";

interface Props {
  tag: string;
  attributes: object;
  /** Names its content, which is in the document and not a second time in the props. */
  slot: string;
}

export function InertElement({ tag, attributes, slot }: Props): ReactNode {
  return createElement(tag, {
    ...attributes,
    "data-inert": slot,
    dangerouslySetInnerHTML: { __html: contentOf(slot) },
  });
}
