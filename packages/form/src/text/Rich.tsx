import type { ItemView, RichNode, RichText } from "@canvass/engine";
import { createElement, Fragment, type ReactNode } from "react";
import { Figure } from "./Figure.tsx";
import { safeElement, safeStyle } from "./safe.ts";

const EMPTY_TAGS = new Set(["br", "hr"]);
const TABLE_FRAMES = new Set(["table", "thead", "tbody", "tfoot", "tr"]);

function draw(node: RichNode, key: number): ReactNode {
  if (typeof node === "string") return node;
  if ("picture" in node) return <Figure key={key} picture={node.picture} />;
  if (node.tag === "img") {
    const { src = "", alt = "" } = node.attributes;
    return <Figure key={key} picture={{ source: src, alt, display: "plain" }} style={safeStyle(node.attributes)} />;
  }
  const element = safeElement(node.tag, node.attributes);
  if (element === "nothing") return null;
  if (element === "children") return <Fragment key={key}>{node.children.map(draw)}</Fragment>;
  const children = TABLE_FRAMES.has(element.tag)
    ? node.children.filter((child) => typeof child !== "string" || child.trim())
    : node.children;
  const props = { ...element.props, key };
  return createElement(element.tag, props, EMPTY_TAGS.has(element.tag) ? undefined : children.map(draw));
}

export function Rich({ text }: { readonly text: RichText }): ReactNode {
  return <span className="cf-rich">{text.map(draw)}</span>;
}

/** The picture and the text of an option, a row, a column or a replaced cell. */
export function Caption({ of }: { readonly of: Pick<ItemView, "text" | "picture"> }): ReactNode {
  return (
    <span className="cf-caption">
      {of.picture && <Figure picture={of.picture} />}
      <Rich text={of.text} />
    </span>
  );
}
