import type { NodePropSource } from "@lezer/common";
import { styleTags, tags } from "@lezer/highlight";

/** Logic has no styles of its own: the editor colours each piece whole, by its state. */
export const highlighting: NodePropSource = styleTags({
  "Comment DecoratorComment PerlComment": tags.comment,
  Label: tags.labelName,
  TagName: tags.propertyName,
  SettingName: tags.attributeName,
  "Decorator OptionData": tags.brace,
  "HeredocStart HeredocEnd OpenHeredoc": tags.meta,
  Escape: tags.escape,
  "LoopItem NamedText": tags.special(tags.variableName),
  ListName: tags.className,
});
