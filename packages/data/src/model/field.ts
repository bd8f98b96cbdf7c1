/** A category's value in a data file. */
export type Code = number | string;

/** What a source says besides names and labels, by key in lower case. */
export type Properties = Readonly<Record<string, string | number | boolean>>;

export interface Described {
  /** Unique among its siblings, ignoring case. */
  readonly name: string;
  /** Empty when there is none. */
  readonly label: string;
  readonly properties?: Properties;
}

export interface Category extends Described {
  /** Without one, a name such as `_3` stands for its number. */
  readonly code?: Code;
  readonly factor?: number;
  /** Found in the data, though the metadata lacks it. */
  readonly undeclared?: boolean;
}

interface Leaf extends Described {
  /**
   * Inside loops, its column's name in flat files, by the names of its iterations (outermost first) joined by `/`.
   * When given, it exists in those iterations alone.
   */
  readonly flatNames?: Readonly<Record<string, string>>;
  /** The multiple response field that gathers it. */
  readonly memberOf?: string;
}

export interface CategoricalField extends Leaf {
  readonly kind: "categorical";
  readonly categories: readonly Category[];
  readonly multiple: boolean;
  /** Answers keep their own order, best first. Otherwise they are in category order. */
  readonly ranked?: boolean;
}

export interface NumberField extends Leaf {
  readonly kind: "number";
  readonly integer?: boolean;
}

export interface TextField extends Leaf {
  readonly kind: "text";
  /** Declared without a type: the data decides it. */
  readonly untyped?: boolean;
}

/** Held as milliseconds since 1970, with no time zone; a `time` as milliseconds since midnight. */
export interface DateField extends Leaf {
  readonly kind: "date";
  readonly part: "date" | "time" | "datetime";
}

/** Held as 0 or 1. */
export interface BooleanField extends Leaf {
  readonly kind: "boolean";
}

export interface LoopField extends Described {
  readonly kind: "loop";
  /** Absent on a numeric loop, whose iterations count from 1. */
  readonly iterations?: readonly Category[];
  /** A numeric loop's last iteration. */
  readonly max?: number;
  readonly grid?: boolean;
  readonly fields: readonly Field[];
}

export type LeafField = CategoricalField | NumberField | TextField | DateField | BooleanField;
export type Field = LeafField | LoopField;
