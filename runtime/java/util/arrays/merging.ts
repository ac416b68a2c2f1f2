// The merging half of the sort in objectSort.ts.
import type { int } from "../../../primitives/types.js";
import { IllegalArgumentException } from "../../lang/IllegalArgumentException.js";
import type { Compare } from "./ordering.js";

/** Searching ahead pays once one run has supplied this many elements in a row. */
const GALLOP = 7;

/** What is left of one of the two runs being merged. */
interface Run<T> {
  readonly source: readonly T[];
  /** The index of its next element. */
  next: int;
  left: int;
  /** The shorter run is merged from a copy, and its final element is known to come last of all: this is then 1. */
  readonly reserved: int;
}

export class Merger<T> {
  declare private readonly array: T[];
  declare private readonly compare: Compare<T>;
  /** The boundaries of the runs that wait to be merged. */
  declare private readonly bounds: int[];
  /** Stands in for `GALLOP`, and adapts to how well galloping has paid. */
  declare private patience: int;
  /** The index that the merge writes next, and whether it moves up or down. */
  declare private out: int;
  declare private step: int;

  constructor(array: T[], from: int, compare: Compare<T>) {
    this.array = array;
    this.compare = compare;
    this.bounds = [from];
    this.patience = GALLOP;
    this.out = 0;
    this.step = 1;
  }

  /** Merges until the waiting runs' lengths fall at least as fast as the Fibonacci numbers. */
  addRun(end: int): void {
    for (this.bounds.push(end); this.bounds.length > 2;) {
      if (this.isTooShort(3) || this.isTooShort(4)) this.mergeShorterPair();
      else if (this.lengthOf(2) <= this.lengthOf(1)) this.mergeRuns(2);
      else break;
    }
  }

  finish(): void {
    while (this.bounds.length > 2) this.mergeShorterPair();
  }

  private isTooShort(place: int): boolean {
    return place < this.bounds.length && this.lengthOf(place) <= this.lengthOf(place - 1) + this.lengthOf(place - 2);
  }

  private mergeShorterPair(): void {
    this.mergeRuns(this.lengthOf(3) < this.lengthOf(1) ? 3 : 2);
  }

  /** Of the run so many places from the end. One that does not exist is longer than any. */
  private lengthOf(place: int): number {
    const end = this.bounds.length - place;
    return end > 0 ? this.bounds[end] - this.bounds[end - 1] : Infinity;
  }

  /** Merges the run so many places from the end with the next. */
  private mergeRuns(place: int): void {
    const { array, bounds } = this;
    const at = bounds.length - place;
    const [middle] = bounds.splice(at, 1);
    // What is in its place already, at either end, takes no part.
    const from = bounds[at - 1] + this.gallop(array[middle], true, array, bounds[at - 1], middle - bounds[at - 1], 1);
    if (from === middle) return;
    const to = middle + this.gallop(array[middle - 1], false, array, middle, bounds[at] - middle, -1);
    if (to === middle) return;
    const [lows, highs] = [middle - from, to - middle];
    if (lows <= highs) {
      [this.out, this.step] = [from, 1];
      const copy = { source: array.slice(from, middle), next: 0, left: lows, reserved: 1 };
      this.merge(copy, { source: array, next: middle, left: highs, reserved: 0 });
    } else {
      [this.out, this.step] = [to - 1, -1];
      const copy = { source: array.slice(middle, to), next: highs - 1, left: highs, reserved: 1 };
      this.merge({ source: array, next: middle - 1, left: lows, reserved: 0 }, copy);
    }
  }

  /**
   * How many of the `length` elements at `start` belong before `key`; those that equal it do if `afterEquals`. It
   * probes at doubling distances from the first element, or from the last if `side` is -1, and then bisects.
   */
  private gallop(key: T, afterEquals: boolean, run: readonly T[], start: int, length: int, side: int): int {
    const isBefore = (index: int): boolean => {
      const order = this.compare(key, run[start + index]);
      return afterEquals ? order >= 0 : order > 0;
    };
    const hint = side > 0 ? 0 : length - 1;
    const rising = isBefore(hint);
    const room = rising ? length - hint : hint + 1;
    let [near, far] = [0, 1];
    while (far < room && isBefore(rising ? hint + far : hint - far) === rising) [near, far] = [far, far * 2 + 1];
    far = Math.min(far, room);
    let [low, high] = rising ? [hint + near + 1, hint + far] : [hint - far + 1, hint - near];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (isBefore(middle)) low = middle + 1;
      else high = middle;
    }
    return high;
  }

  /** Moves elements to the output, and returns whether that ends the comparing. */
  private take(run: Run<T>, count: int): boolean {
    const { array, step } = this;
    let { out } = this;
    let { next } = run;
    for (let moved = 0; moved < count; moved++, out += step, next += step) array[out] = run.source[next];
    this.out = out;
    run.next = next;
    return (run.left -= count) <= run.reserved;
  }

  private merge(lower: Run<T>, upper: Run<T>): void {
    const [copy, inPlace] = this.step > 0 ? [lower, upper] : [upper, lower];
    try {
      if (!this.take(inPlace, 1) && copy.left > 1) {
        while (!this.takeSingly(copy, inPlace, lower, upper) && !this.takeGalloping(lower, upper)) {
          this.patience = Math.max(this.patience, 0) + 2;
        }
        this.patience = Math.max(this.patience, 1);
      }
      if (copy.left === 0) throw new IllegalArgumentException("Comparison method violates its general contract!");
      this.take(inPlace, inPlace.left);
    } finally {
      // The gap is always just as long as what is left of the copy, so a comparator that throws loses no element.
      this.take(copy, copy.left);
    }
  }

  /** Goes on until one run keeps winning, or until the merge is over, which it returns. */
  private takeSingly(copy: Run<T>, inPlace: Run<T>, lower: Run<T>, upper: Run<T>): boolean {
    const { array, compare, patience, step } = this;
    let winner = copy;
    for (let streak = 0; streak < patience;) {
      const run = compare(upper.source[upper.next], lower.source[lower.next]) < 0 ? inPlace : copy;
      streak = run === winner ? streak + 1 : 1;
      winner = run;
      array[this.out] = run.source[run.next];
      this.out += step;
      run.next += step;
      if (--run.left <= run.reserved) return true;
    }
    return false;
  }

  /** Goes on until galloping stops paying, or until the merge is over, which it returns. */
  private takeGalloping(lower: Run<T>, upper: Run<T>): boolean {
    for (;;) {
      const lows = this.countAhead(lower, upper, true);
      if ((lows > 0 && this.take(lower, lows)) || this.take(upper, 1)) return true;
      const highs = this.countAhead(upper, lower, false);
      if ((highs > 0 && this.take(upper, highs)) || this.take(lower, 1)) return true;
      this.patience--;
      if (lows < GALLOP && highs < GALLOP) return false;
    }
  }

  /** How many elements of `run` go out before the next one of `rival`. */
  private countAhead(run: Run<T>, rival: Run<T>, isLower: boolean): int {
    const { step } = this;
    const start = step > 0 ? run.next : run.next - run.left + 1;
    const before = this.gallop(rival.source[rival.next], isLower, run.source, start, run.left, step);
    return step > 0 ? before : run.left - before;
  }
}
