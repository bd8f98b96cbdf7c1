import { Draws } from "@canvass/engine";

type Kind = "radio" | "checkbox" | "integer" | "table" | "rank";

/** Writes a small survey whose conditions read only choices and whole numbers. */
class Author {
  readonly draws: Draws;
  readonly kinds: Kind[] = [];
  readonly count: number;
  hasScore = false;
  /** Inside a shuffled group a `goto` could lead back, and trying every answer would never end. */
  isShuffled = false;

  constructor(seed: number) {
    this.draws = new Draws(seed, "survey");
    this.count = this.draws.integer(3, 6);
  }

  chance(percent: number) {
    return this.draws.integer(1, 100) <= percent;
  }

  oneOf<T>(...items: T[]) {
    return this.draws.pick(items)!;
  }

  id() {
    return this.draws.integer(1, 3);
  }

  bracketNumber(upTo: number) {
    const n = this.draws.integer(1, upTo);
    if (this.hasScore && this.chance(25)) return "score";
    const forms = { radio: `Q${n}RN`, checkbox: `Q${n}RN`, integer: `Q${n}RV`, table: `Q${n}SQ1RN`, rank: `Q${n}A1PV` };
    return forms[this.kinds[n - 1]];
  }

  bracket(upTo: number, depth = 0): string {
    if (depth < 2 && this.chance(35)) {
      return `(${this.bracket(upTo, depth + 1)} ${this.oneOf("and", "and", "or")} ${this.bracket(upTo, depth + 1)})`;
    }
    const n = this.draws.integer(1, upTo);
    const kind = this.kinds[n - 1];
    const maybeNot = this.oneOf("", "", "not ");
    if (kind === "integer" || kind === "rank" || this.chance(20)) {
      const right = this.chance(30) ? this.bracketNumber(upTo) : this.draws.integer(0, 3);
      const more = this.chance(25) ? ` ${this.oneOf("+", "-", "*")} ${this.bracketNumber(upTo)}` : "";
      return `${this.bracketNumber(upTo)}${more} ${this.oneOf("=", "<", ">", ">=", "<=")} ${right}`;
    }
    if (this.chance(12)) return `${maybeNot}Q${n}`;
    if (kind === "table") return `${maybeNot}Q${n}SQ${this.oneOf("1", "2", "1:2", "1-2")}A${this.oneOf(1, 2)}`;
    return `${maybeNot}Q${n}A${this.oneOf<string | number>(this.id(), this.id(), "1-2", "2,3")}`;
  }

  perl(upTo: number, depth = 0): string {
    if (depth < 2 && this.chance(35)) {
      return `(${this.perl(upTo, depth + 1)} ${this.oneOf("and", "and", "or")} ${this.perl(upTo, depth + 1)})`;
    }
    const variable = () => {
      const n = this.draws.integer(1, upTo);
      return { name: this.kinds[n - 1] === "table" ? `$Q${n}R${this.oneOf(1, 2)}` : `$Q${n}`, kind: this.kinds[n - 1] };
    };
    const { name, kind } = variable();
    if (kind !== "integer" && this.chance(60)) {
      return `${this.oneOf("anyChecked", "anyChecked", "noneChecked")}(${name},${this.oneOf(1, 2)})`;
    }
    const left = kind === "checkbox" ? `countChecked(${name})` : name;
    const worked = this.oneOf(left, left, `${left} + ${variable().name}`, `${left} % 2`, `int(${left} / 2)`);
    return `${worked} ${this.oneOf("==", "!=", "<", ">")} ${this.chance(25) ? variable().name : this.draws.integer(0, 3)}`;
  }

  question(n: number) {
    const kind = this.oneOf<Kind>(
      "radio",
      "radio",
      "radio",
      "checkbox",
      "checkbox",
      "integer",
      "integer",
      "table",
      "rank",
    );
    this.kinds.push(kind);
    const [logic, tags] = [[] as string[], [] as string[]];
    const later = () => this.draws.integer(Math.min(n + 2, this.count), this.count);
    const source = this.kinds.findLastIndex((earlier, index) => index < n - 1 && earlier === "checkbox") + 1;
    if (n > 1 && this.chance(35)) logic.push(`[${this.oneOf("Show", "Hide")} if ${this.bracket(n - 1)}]`);
    if (n > 1 && this.chance(20)) tags.push(`${this.oneOf("showif", "skipif")}: ${this.perl(n - 1)}`);
    if (n > 1 && this.hasScore && this.chance(30)) logic.push(`[score = score + ${this.bracketNumber(n - 1)}]`);
    if (this.chance(15)) logic.push(`[Terminate if ${this.bracket(n)}]`);
    if (n < this.count && this.chance(18)) logic.push(`[Skip to Q${later()} if ${this.bracket(n)}]`);
    if (n < this.count && !this.isShuffled && this.chance(12)) tags.push(`goto: Q${later()} {if ${this.perl(n)}}`);
    if (n < this.count && this.chance(6)) tags.push(`term after: Q${later()} {if ${this.perl(n)}}`);
    if (source > 0 && kind !== "integer" && this.chance(45))
      logic.push(`[${this.oneOf("Mask", "Rev-Mask")} by Q${source}]`);
    if (n > 1 && kind === "radio" && this.chance(10))
      logic.push(`[Punch Q${n}A${this.id()} if ${this.bracket(n - 1)}]`);
    if (this.chance(15)) tags.push("required: n");
    if (this.chance(12)) tags.push(`validate: ${this.perl(n)} {message: No.}`);
    if (kind === "checkbox" && this.chance(20)) tags.push("validate: countChecked([value]) >= 2 {message: More.}");
    const piped = this.draws.integer(1, Math.max(n - 1, 1));
    if (n > 1 && this.kinds[piped - 1] !== "table" && this.chance(25)) logic.push(`from ${piped} ([Q${piped}R])`);
    const option = (id: number) =>
      `${id}. Item ${id}${n > 1 && this.chance(8) ? ` [Show if ${this.bracket(n - 1)}]` : ""}`;
    const body = {
      radio: ["type: radio", option(1), option(2), option(3)],
      checkbox: ["type: checkbox", option(1), option(2), option(3) + this.oneOf("", " {exclusive: y}")],
      rank: ["type: rank", option(1), option(2), option(3)],
      integer: ["type: integer", this.oneOf("range: 0-2", "range: 1-3", "range: -1..1")],
      table: ["type: radio table", option(1), option(2), "rows:", "1. One", "2. Two"],
    }[kind];
    return [`${n}. Question. ${logic.join(" ")}`, body[0], ...tags, ...body.slice(1)].join("\n");
  }

  script() {
    this.hasScore = this.chance(30);
    const first = this.draws.integer(2, this.count - 1);
    const last = this.chance(45) ? Math.min(first + this.draws.integer(1, 2), this.count) : 0;
    const widgets = this.hasScore ? ["text: [score = 0] Welcome."] : [];
    for (let n = 1; n <= this.count; n++) {
      if (last && n === first) {
        const condition = this.chance(60) ? [`condition: ${this.perl(n - 1)}`] : [];
        widgets.push(["start group: PART", ...condition, ...this.oneOf([], ["inline: y"], ["order: [*]"])].join("\n"));
      }
      if (n === first) this.isShuffled = widgets.at(-1)!.endsWith("[*]");
      widgets.push(this.question(n));
      if (n === last) widgets.push("end group: PART");
    }
    return widgets.join("\n\n");
  }
}

export function randomScript(seed: number): string {
  return new Author(seed).script();
}
