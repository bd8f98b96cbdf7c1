import type { Tree } from "@lezer/common";

/** A tree as `Parent(Child,Child)`, without its keywords, operators and punctuation. */
export function shapeOf(tree: Tree): string {
  const open: string[][] = [[]];
  tree.iterate({
    enter: () => void open.push([]),
    leave({ name }) {
      const children = open.pop();
      if (/^[A-Z⚠]/.test(name) && name !== "Keyword" && name !== "Operator")
        open.at(-1).push(children.length > 0 ? `${name}(${children.join()})` : name);
    },
  });
  return open[0][0];
}
