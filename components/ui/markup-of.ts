import { Fragment, isValidElement, type ReactElement, type ReactNode } from "react";

type Props = Record<string, unknown> & { children?: ReactNode };

const ESCAPES: Record<string, string> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
  "'": "&#x27;",
};
// Elements with special rules, such as input, and attributes with them, such as style, are left to React.
const ELEMENTS = new Set(
  "a b bdi blockquote dd div dl dt footer h1 h2 h3 header li mark nav ol p section small span ul".split(
    " ",
  ),
);
const ATTRIBUTES = /^(href|rel|dir|id|className|(aria|data)-[a-z]+)$/;

function escape(text: string): string {
  return /[&<>"']/.test(text) ? text.replace(/[&<>"']/g, (sign) => ESCAPES[sign] ?? "") : text;
}

function attributeOf(name: string, value: unknown): string {
  if (name === "children" || value === undefined || value === null) return "";
  // React blocks javascript: addresses, and this lets through only what cannot be one.
  if (!ATTRIBUTES.test(name) || (name === "href" && !/^([/#]|https?:)/.test(String(value))))
    throw new Error(`The attribute ${name} cannot be written as plain markup.`);
  return ` ${name === "className" ? "class" : name}="${escape(String(value))}"`;
}

/** What a component renders. It can use no hook and await nothing. */
export function rendered({ type, props }: ReactElement): ReactNode {
  return (type as (props: unknown) => ReactNode)(props);
}

/** The HTML that React would write for text, plain elements and components made of those. */
export function markupOf(node: ReactNode): string {
  if (typeof node === "string") return escape(node);
  if (typeof node === "number") return String(node);
  if (!node || node === true) return "";
  let markup = "";
  if (Array.isArray(node)) {
    for (const child of node as ReactNode[]) markup += markupOf(child);
    return markup;
  }
  if (!isValidElement<Props>(node))
    throw new Error("Only elements can be written as plain markup.");
  const { type, props } = node;
  if (type === Fragment) return markupOf(props.children);
  if (typeof type !== "string") return markupOf(rendered(node));
  if (type === "script" && props.type === "application/ld+json")
    return `<script type="application/ld+json">${(props.dangerouslySetInnerHTML as { __html: string }).__html}</script>`;
  if (!ELEMENTS.has(type))
    throw new Error(`The element ${type} cannot be written as plain markup.`);
  for (const name in props) markup += attributeOf(name, props[name]);
  return `<${type}${markup}>${markupOf(props.children)}</${type}>`;
}
