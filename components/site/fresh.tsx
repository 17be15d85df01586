"use client";

import { Fragment, useState, type ReactNode } from "react";

/**
 * Starts its children afresh for each new render from the server, so that an action which leads back to its
 * own page leaves no password in a form. A key from the server would do that too, but React matches a
 * form posted without JavaScript to its result by key, so the first key has to be the same every time.
 */
export function Fresh({ render, children }: { render: string; children: ReactNode }): ReactNode {
  const [first] = useState(render);
  return <Fragment key={render === first ? "first" : render}>{children}</Fragment>;
}
