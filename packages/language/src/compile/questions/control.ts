import type { Control, ControlType, Span } from "@canvass/engine";
import { DATATYPES } from "../../vocabulary/question-types.ts";
import type { Mutable } from "../draft.ts";
import { membersOf } from "../lists/entry.ts";
import type { Scope } from "../scope.ts";
import { settingText } from "../text/text.ts";
import { choiceOf, countOf, flagOf, plainOf, positiveOf, rangeOf } from "../values.ts";
import type { DeclaredField } from "./declared.ts";

const TEXTS: readonly ControlType[] = ["text", "textbox"];
const NUMBERS: readonly ControlType[] = ["integer", "number"];
const BOXES: readonly ControlType[] = [...TEXTS, ...NUMBERS, "uszip5"];
const DEFAULT_RANGES = { slider: { min: 0, max: 100 }, stars: { min: 1, max: 5 } };
const MOST_STARS = 20;
const DEFAULT_MEGABYTES = 100;

function readCounts(control: Mutable<Control>, { settings, options }: DeclaredField, scope: Scope): Span | undefined {
  const [exact, fewest, most] = ["numchecked", "minchecked", "maxchecked"].map((name) => settings.one(name));
  const count = countOf(exact, scope, 1);
  control.minChosen = countOf(fewest, scope) ?? count;
  control.maxChosen = countOf(most, scope, 1) ?? count;
  const span = (exact ?? fewest ?? most)?.span;
  const limit = Math.min(control.maxChosen ?? Infinity, options?.incomplete ? Infinity : membersOf(options).length);
  if (span && (control.minChosen ?? 0) > limit) {
    scope.report.error(
      "empty-range",
      span,
      `nobody can choose ${control.minChosen} when the most is ${limit}`,
      "lower the minimum",
    );
  }
  return span;
}

function readRange(control: Mutable<Control>, { settings }: DeclaredField, scope: Scope): Span | undefined {
  const setting = settings.one("range");
  const range = rangeOf(setting, scope);
  const { type } = control;
  control.range = range;
  if (type === "slider" || type === "stars") {
    const { min, max } = { ...DEFAULT_RANGES[type], ...range };
    control.range = { ...range, min, max };
    if (setting && (min >= max || (type === "stars" && (max > MOST_STARS || min < 0)))) {
      scope.report.error(
        "empty-range",
        setting.span,
        `a \`${type}\` question cannot run from ${min} to ${max}`,
        type === "stars" ? `give up to ${MOST_STARS} stars, as in \`1-10\`` : "give both ends, as in `0-10`",
      );
      control.range = DEFAULT_RANGES[type];
    }
  }
  return setting?.span;
}

/** Reads only the tags that mean something for the field's type, so that any other is reported as having no effect. */
export function controlOf(field: DeclaredField, scope: Scope): Control {
  const { settings } = field;
  const type = field.type.control;
  const control: Mutable<Control> = { type, required: flagOf(settings.one("required"), scope) ?? true };
  if (type === "checkbox" || type === "rank") control.limitsSpan = readCounts(control, field, scope);
  if (BOXES.includes(type)) {
    control.size = countOf(settings.one("size"), scope, 1);
    control.datatype = choiceOf(settings.one("datatype"), DATATYPES, scope);
    control.minLength = countOf(settings.one("minlength"), scope);
    control.maxLength = countOf(settings.one("maxlength"), scope, 1);
    control.limitsSpan = settings.one("minlength")?.span;
    if (control.limitsSpan && (control.minLength ?? 0) > (control.maxLength ?? Infinity)) {
      scope.report.error(
        "empty-range",
        control.limitsSpan,
        "`minlength` is above `maxlength`, so no answer fits",
        "lower it",
      );
    }
  }
  const isNumeric =
    NUMBERS.includes(type) ||
    type === "slider" ||
    type === "stars" ||
    ["whole", "integer", "number"].includes(control.datatype ?? "");
  if (isNumeric) control.limitsSpan = readRange(control, field, scope) ?? control.limitsSpan;
  if (type === "slider") control.step = positiveOf(settings.one("step"), scope);
  if (type === "video")
    control.maxBytes = (countOf(settings.one("max size"), scope, 1) ?? DEFAULT_MEGABYTES) * 1_000_000;
  if (BOXES.includes(type) || ["slider", "date", "pulldown", "autocomplete"].includes(type)) {
    if (settings.has("prefix")) control.prefix = settingText(settings.one("prefix"), scope);
    if (settings.has("postfix")) control.postfix = settingText(settings.one("postfix"), scope);
    if (type !== "slider" && type !== "date") control.placeholder = plainOf(settings.one("placeholder"), scope);
  }
  return control;
}
