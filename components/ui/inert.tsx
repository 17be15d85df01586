import { createElement, isValidElement, type ReactNode } from "react";
import { currentRequest } from "@/lib/http/request-context";
import { InertElement } from "./inert-element";
import { markupOf, rendered } from "./markup-of";

/**
 * An element that no script touches, with its content already written as HTML. Next.js would otherwise serialise,
 * parse and render each element inside it in turn, and send it twice, which for a long list is most of a page's cost.
 * It has to be in the first rendering of its page, if only hidden.
 */
export function inert(node: ReactNode): ReactNode {
  if (!isValidElement<{ children?: ReactNode }>(node)) return node;
  if (typeof node.type === "function") return inert(rendered(node));
  const { children, ...attributes } = node.props;
  const [key, content, { markup }] = [node.key ?? undefined, markupOf(children), currentRequest()];
  if (!markup)
    return createElement(node.type, {
      ...attributes,
      key,
      dangerouslySetInnerHTML: { __html: content },
    } as object);

  const slot = String(markup.size);
  markup.set(slot, content);
  return <InertElement key={key} tag={node.type} attributes={attributes} slot={slot} />;
}
