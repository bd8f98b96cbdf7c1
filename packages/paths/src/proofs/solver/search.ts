import { Agenda } from "./agenda.ts";
import { FALSE, INPUT, not, TRUE, type Bit, type Circuit } from "./circuit.ts";

/** The inputs that the goals read, each as the bit that holds. */
export type Model = readonly Bit[];
export type Outcome = Model | "impossible" | "undecided";

type Clause = Bit[];

const FIRST_RESTART = 64;
const MAX_LEARNED = 6000;

/**
 * Decides whether bits of a circuit can hold together, by conflict-driven clause learning. Gates become clauses
 * when a goal first reads them, only the goals' cone is searched, and what is learned serves later searches.
 */
export class Search {
  /** Clauses visited and nodes walked so far. */
  work = 0;
  readonly #circuit: Circuit;
  readonly #agenda = new Agenda();
  /** By bit. A node is unassigned while neither of its bits holds. */
  readonly #holds: boolean[] = [false, true];
  readonly #watches: (Clause[] | undefined)[] = [[], []];
  readonly #levels: number[] = [0];
  readonly #reasons: (Clause | undefined)[] = [undefined];
  /** By node: the bit that held last. */
  readonly #phases: Bit[] = [TRUE];
  /** By node: the last search whose cone it was in. */
  readonly #stamps: number[] = [0];
  readonly #trail: Bit[] = [];
  readonly #decisions: number[] = [];
  #learned: Clause[] = [];
  #propagated = 0;
  #stamp = 0;

  constructor(circuit: Circuit) {
    this.#circuit = circuit;
  }

  /** Grants each of `wishes` in turn, unless the goals and the wishes before it rule it out. */
  solve(goals: readonly Bit[], wishes: readonly Bit[], allowance: number): Outcome {
    if (goals.includes(FALSE)) return "impossible";
    const limit = this.work + allowance;
    const inputs = this.#load(goals);
    const first = [...goals, ...wishes.filter((wish) => this.#stamps[wish >> 1] === this.#stamp)];
    const outcome = this.#search(first, goals.length, inputs, limit);
    this.#backtrack(0);
    return outcome;
  }

  /** Sets the values that later searches try first. */
  startFrom(holds: (bit: Bit) => boolean): void {
    this.#grow();
    for (let node = 1; node < this.#phases.length; node++) {
      if (this.#isOpen(node)) this.#phases[node] = holds(node * 2) ? node * 2 : node * 2 + 1;
    }
  }

  #search(first: readonly Bit[], goalCount: number, inputs: readonly number[], limit: number): Outcome {
    let [nextFirst, nextInput, conflicts, restartAt] = [0, 0, 0, FIRST_RESTART];
    for (;;) {
      const conflict = this.#propagate();
      if (conflict) {
        if (this.work > limit) return "undecided";
        this.#learn(conflict);
        nextFirst = nextInput = 0;
        if (++conflicts < restartAt) continue;
        restartAt = conflicts + FIRST_RESTART + conflicts / 8;
        this.#backtrack(0);
        if (this.#learned.length > MAX_LEARNED) this.#forget();
        continue;
      }
      let decision: Bit | undefined;
      for (; decision === undefined && nextFirst < first.length; nextFirst++) {
        const bit = first[nextFirst]!;
        if (this.#holds[not(bit)] && nextFirst < goalCount) return "impossible";
        if (this.#isOpen(bit >> 1)) decision = bit;
      }
      while (decision === undefined) {
        const node = this.#agenda.take() ?? inputs[nextInput++];
        if (node === undefined) return inputs.map((input) => this.#phases[input]!);
        if (this.#isOpen(node)) decision = this.#phases[node];
      }
      this.#decisions.push(this.#trail.length);
      this.#assign(decision, undefined);
    }
  }

  #isOpen(node: number): boolean {
    return !this.#holds[node * 2] && !this.#holds[node * 2 + 1];
  }

  #grow(): void {
    const { size, odds } = this.#circuit;
    for (let node = this.#levels.length; node < size; node++) {
      this.#holds.push(false, false);
      this.#watches.push(undefined, undefined);
      this.#levels.push(0);
      this.#reasons.push(undefined);
      this.#phases.push(odds[node]! > 0.5 ? node * 2 : node * 2 + 1);
      this.#stamps.push(0);
    }
    this.#agenda.growTo(size);
  }

  /** Readies the goals' cone, and gives its inputs. */
  #load(goals: readonly Bit[]): number[] {
    const { left, right } = this.#circuit;
    this.#grow();
    this.#agenda.clear();
    this.#stamp++;
    const cone = this.#circuit.cone(goals);
    const fresh = cone.filter((node) => !this.#watches[node * 2]);
    for (const node of fresh) [this.#watches[node * 2], this.#watches[node * 2 + 1]] = [[], []];
    for (const node of fresh) {
      if (left[node] === INPUT) continue;
      this.#require([node * 2 + 1, left[node]!]);
      this.#require([node * 2 + 1, right[node]!]);
      this.#require([node * 2, not(left[node]!), not(right[node]!)]);
    }
    for (const node of cone) {
      this.#stamps[node] = this.#stamp;
      this.#agenda.add(node);
    }
    this.work += cone.length;
    return cone.filter((node) => left[node] === INPUT);
  }

  #require(bits: Clause): void {
    if (bits.some((bit) => this.#holds[bit])) return;
    const open = bits.filter((bit) => !this.#holds[not(bit)]);
    if (open.length === 1) this.#assign(open[0]!, undefined);
    else this.#watch(open);
  }

  #watch(clause: Clause): void {
    this.#watches[clause[0]!]!.push(clause);
    this.#watches[clause[1]!]!.push(clause);
  }

  #assign(bit: Bit, reason: Clause | undefined): void {
    this.#holds[bit] = true;
    this.#levels[bit >> 1] = this.#decisions.length;
    this.#reasons[bit >> 1] = reason;
    this.#phases[bit >> 1] = bit;
    this.#trail.push(bit);
  }

  /** Gives a clause that fails, if any. */
  #propagate(): Clause | undefined {
    const holds = this.#holds;
    while (this.#propagated < this.#trail.length) {
      const failed = not(this.#trail[this.#propagated++]!);
      const clauses = this.#watches[failed]!;
      let conflict: Clause | undefined;
      let kept = 0;
      this.work += clauses.length;
      for (const clause of clauses) {
        if (clause.length === 0) continue;
        const other = clause[0] === failed ? clause[1]! : clause[0]!;
        if (!conflict && !holds[other]) {
          clause[0] = other;
          let at = 2;
          while (at < clause.length && holds[not(clause[at]!)]) at++;
          if (at < clause.length) {
            clause[1] = clause[at]!;
            clause[at] = failed;
            this.#watches[clause[1]]!.push(clause);
            continue;
          }
          clause[1] = failed;
          if (holds[not(other)]) conflict = clause;
          // What lies outside the cone follows from the inputs, so it cannot fail.
          else if (this.#stamps[other >> 1] === this.#stamp || this.#decisions.length === 0)
            this.#assign(other, clause);
        }
        clauses[kept++] = clause;
      }
      if (kept < clauses.length) clauses.length = kept;
      if (conflict) return conflict;
    }
    return undefined;
  }

  /** Learns the clause of the first unique implication point, and goes back to where it applies. */
  #learn(conflict: Clause): void {
    const levels = this.#levels;
    const seen = new Set<number>();
    const earlier: Bit[] = [];
    let [open, at, clause] = [0, this.#trail.length, conflict];
    for (;;) {
      for (const bit of clause) {
        const node = bit >> 1;
        if (levels[node] === 0 || seen.has(node)) continue;
        seen.add(node);
        this.#agenda.bump(node);
        if (levels[node] === this.#decisions.length) open++;
        else earlier.push(bit);
      }
      do at--;
      while (!seen.has(this.#trail[at]! >> 1));
      if (--open === 0) break;
      clause = this.#reasons[this.#trail[at]! >> 1]!;
    }
    const follows = (bit: Bit): boolean =>
      this.#reasons[bit >> 1]?.every((cause) => seen.has(cause >> 1) || levels[cause >> 1] === 0) ?? false;
    const rest = earlier.filter((bit) => !follows(bit)).sort((one, other) => levels[other >> 1]! - levels[one >> 1]!);
    const learned = [not(this.#trail[at]!), ...rest];
    this.work += seen.size * 4;
    this.#agenda.age();
    this.#backtrack(rest.length > 0 ? levels[rest[0]! >> 1]! : 0);
    if (rest.length > 0) {
      this.#watch(learned);
      this.#learned.push(learned);
    }
    this.#assign(learned[0]!, learned);
  }

  /** Empties the longer half of the learned clauses; propagation then drops them. */
  #forget(): void {
    const sorted = this.#learned.toSorted((one, other) => one.length - other.length);
    for (const clause of sorted.slice(MAX_LEARNED / 2)) clause.length = 0;
    this.#learned = sorted.slice(0, MAX_LEARNED / 2);
  }

  #backtrack(level: number): void {
    const length = this.#decisions[level];
    if (length === undefined) return;
    while (this.#trail.length > length) {
      const bit = this.#trail.pop()!;
      this.#holds[bit] = false;
      this.#agenda.add(bit >> 1);
    }
    this.#decisions.length = level;
    this.#propagated = length;
  }
}
