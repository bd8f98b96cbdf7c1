const DECAY = 0.95;
const RESCALE_AT = 1e100;

/** The nodes still to be decided, as a heap with those of the most recent conflicts on top. */
export class Agenda {
  readonly #activity: number[] = [];
  readonly #places: number[] = [];
  readonly #heap: number[] = [];
  #increment = 1;

  growTo(size: number): void {
    while (this.#activity.length < size) {
      this.#activity.push(0);
      this.#places.push(-1);
    }
  }

  clear(): void {
    for (const node of this.#heap) this.#places[node] = -1;
    this.#heap.length = 0;
  }

  /** Takes only a node that has been in a conflict. */
  add(node: number): void {
    if (this.#places[node]! < 0 && this.#activity[node]! > 0) this.#rise(node, this.#heap.push(node) - 1);
  }

  bump(node: number): void {
    this.#activity[node]! += this.#increment;
    if (this.#places[node]! >= 0) this.#rise(node, this.#places[node]!);
  }

  /** Makes later conflicts count for more than earlier ones. */
  age(): void {
    this.#increment /= DECAY;
    if (this.#increment < RESCALE_AT) return;
    for (let node = 0; node < this.#activity.length; node++) this.#activity[node]! /= RESCALE_AT;
    this.#increment /= RESCALE_AT;
  }

  take(): number | undefined {
    const heap = this.#heap;
    const top = heap[0];
    if (top === undefined) return undefined;
    const last = heap.pop()!;
    this.#places[top] = -1;
    if (last === top) return top;
    let place = 0;
    for (let child = 1; child < heap.length; child = place * 2 + 1) {
      if (child + 1 < heap.length && this.#activity[heap[child + 1]!]! > this.#activity[heap[child]!]!) child++;
      if (this.#activity[heap[child]!]! <= this.#activity[last]!) break;
      this.#put(heap[child]!, place);
      place = child;
    }
    this.#put(last, place);
    return top;
  }

  #rise(node: number, from: number): void {
    let place = from;
    while (place > 0) {
      const parent = this.#heap[(place - 1) >> 1]!;
      if (this.#activity[parent]! >= this.#activity[node]!) break;
      this.#put(parent, place);
      place = (place - 1) >> 1;
    }
    this.#put(node, place);
  }

  #put(node: number, place: number): void {
    this.#heap[place] = node;
    this.#places[node] = place;
  }
}
