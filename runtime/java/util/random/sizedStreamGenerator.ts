import type { double, int } from "../../../primitives/types.js";
import { DoubleStream } from "../stream/DoubleStream.js";
import { IntStream } from "../stream/IntStream.js";
import { LongStream } from "../stream/LongStream.js";
import { drawn, ENDLESS } from "../stream/source.js";
import { GeneratorMethods } from "./generatorMethods.js";
import { doubleInRange, intInRange, longInRange } from "./ranges.js";
import {
  doubleRange,
  intRange,
  longRange,
  type LongValue,
  readRequest,
  type StreamArguments,
} from "./streamRequests.js";

/**
 * The streams of `Random` and of the generators that split. Unlike the interface's, they know their size, and they build a
 * ranged value from unbounded ones, so that a subclass's `nextInt(origin, bound)` is never asked.
 */
export abstract class SizedStreamGenerator extends GeneratorMethods {
  /** Takes `()`, `(size)`, `(origin, bound)` or `(size, origin, bound)`. Without a size, the stream is endless. */
  override ints(...args: StreamArguments<int>): IntStream {
    const { size, range } = readRequest(args, intRange);
    const next = range.length === 0 ? () => this.nextInt() : () => intInRange(this, range[0], range[1]);
    return new IntStream(drawn(next, size ?? ENDLESS));
  }

  /** Takes the same forms as `ints`. */
  override longs(...args: StreamArguments<LongValue>): LongStream {
    const { size, range } = readRequest(args, longRange);
    const next = range.length === 0 ? () => this.nextLong() : () => longInRange(this, range[0], range[1]);
    return new LongStream(drawn(next, size ?? ENDLESS));
  }

  /** Takes the same forms as `ints`. */
  override doubles(...args: StreamArguments<double>): DoubleStream {
    const { size, range } = readRequest(args, doubleRange);
    const next = range.length === 0 ? () => this.nextDouble() : () => doubleInRange(this, range[0], range[1]);
    return new DoubleStream(drawn(next, size ?? ENDLESS));
  }
}
