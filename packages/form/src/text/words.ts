import type { ItemView, RichText } from "@canvass/engine";

const BREAKS = /^(br|p|div|li|tr|td|th|h\d)$/;

function spell(text: RichText): string {
  return text
    .map((node) => {
      if (typeof node === "string") return node;
      if ("picture" in node) return ` ${node.picture.alt} `;
      if (node.tag === "img") return ` ${node.attributes.alt ?? ""} `;
      return BREAKS.test(node.tag) ? ` ${spell(node.children)} ` : spell(node.children);
    })
    .join("");
}

/** A text as a screen reader should say it, with each picture's alternative in its place. */
export function wordsOf(text: RichText): string {
  return spell(text).replace(/\s+/g, " ").trim();
}

/** Never empty, so that every control has a name. */
export function labelOf(item: ItemView): string {
  return wordsOf(item.text) || item.picture?.alt || String(item.id);
}
