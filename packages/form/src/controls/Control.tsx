import type { ControlType } from "@canvass/engine";
import type { ReactNode } from "react";
import { Rich } from "../text/Rich.tsx";
import { Autocomplete } from "./Autocomplete.tsx";
import { Choices } from "./Choices.tsx";
import type { ControlProps } from "./field.ts";
import { OtherBoxes } from "./OtherBox.tsx";
import { Pairs } from "./Pairs.tsx";
import { Pulldown } from "./Pulldown.tsx";
import { Rank } from "./Rank.tsx";
import { Slider } from "./Slider.tsx";
import { Stars } from "./Stars.tsx";
import { DateInput, TextArea, TextInput } from "./Typed.tsx";
import { Video } from "./Video.tsx";

const CONTROLS: Record<ControlType, (props: ControlProps) => ReactNode> = {
  radio: Choices,
  checkbox: Choices,
  pulldown: Pulldown,
  autocomplete: Autocomplete,
  rank: Rank,
  "side by side": Pairs,
  text: TextInput,
  uszip5: TextInput,
  integer: TextInput,
  number: TextInput,
  textbox: TextArea,
  date: DateInput,
  slider: Slider,
  stars: Stars,
  video: Video,
};

/** One field, between its prefix and its postfix. */
export function Control(props: ControlProps): ReactNode {
  const { type, prefix, postfix } = props.field;
  const Input = CONTROLS[type];
  // A slider writes them around its value.
  const affixed = Input !== Slider;
  return (
    <>
      <div className="cf-control" data-type={type}>
        {affixed && prefix && (
          <span className="cf-affix">
            <Rich text={prefix} />
          </span>
        )}
        <Input {...props} />
        {affixed && postfix && (
          <span className="cf-affix">
            <Rich text={postfix} />
          </span>
        )}
      </div>
      {Input !== Choices && <OtherBoxes {...props} />}
    </>
  );
}
