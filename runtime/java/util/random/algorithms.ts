// The generators that are known by name.
import type { Int64 } from "../../../primitives/Int64.js";
import { requireNonNull } from "../../../primitives/nulls.js";
import type { int } from "../../../primitives/types.js";
import { declaresInterface } from "../../lang/classNames.js";
import { IllegalArgumentException } from "../../lang/IllegalArgumentException.js";
import { uncatchable } from "../../lang/unsupported.js";
import { UnsupportedOperationException } from "../../lang/UnsupportedOperationException.js";
import { Random } from "../Random.js";
import { SplittableRandom } from "../SplittableRandom.js";
import { freshSeed } from "./freshSeed.js";
import type { GeneratorMethods } from "./generatorMethods.js";
import { Lxm128, Lxm32, Lxm64, Lxm64StarStar } from "./lxm.js";
import { PlusPlus } from "./plusPlus.js";

export const DEFAULT_ALGORITHM = "L32X64MixRandom";

export type Seed = Int64 | Int8Array | Uint8Array;

export interface Algorithm {
  readonly name: string;
  readonly group: string;
  /** The period is 2^cycleBits, times 2^xorBits - 1 if there is an xor-based part. */
  readonly cycleBits: int;
  readonly xorBits: int;
  readonly equidistribution: int;
  /** That of its instances. Null for `SecureRandom`, which is listed as in Java, and cannot be made. */
  readonly prototype: object | null;
  create(seed?: Seed): GeneratorMethods;
}

interface Family {
  new (state: Int32Array): GeneratorMethods;
  stateFrom(seed: Seed, xorBits: int): Int32Array;
}

function modern(name: string, family: Family, cycleBits: int, xorBits: int, equidistribution: int): Algorithm {
  class Named extends family {
    static readonly className: string = `jdk.internal.random.${name}`;
  }
  const group = cycleBits > 0 ? "LXM" : name.replace(/\d.*/, "");
  const create = (seed: Seed = freshSeed()): GeneratorMethods => new Named(family.stateFrom(seed, xorBits));
  return { name, group, cycleBits, xorBits, equidistribution, prototype: Named.prototype, create };
}

function refuseSeed(name: string, kind: string): never {
  throw new UnsupportedOperationException(`Random algorithm ${name} does not support a ${kind} seed`);
}

function legacy(
  name: string,
  type: new (seed?: Int64) => GeneratorMethods,
  cycleBits: int,
  equidistribution: int,
): Algorithm {
  const create = (seed?: Seed): GeneratorMethods =>
    ArrayBuffer.isView(seed) ? refuseSeed(name, "byte[]") : new type(seed);
  return { name, group: "Legacy", cycleBits, xorBits: 0, equidistribution, prototype: type.prototype, create };
}

function createSecure(seed?: Seed): never {
  if (seed !== undefined && !ArrayBuffer.isView(seed)) refuseSeed("SecureRandom", "long");
  throw uncatchable(new UnsupportedOperationException("SecureRandom is not supported: use crypto.getRandomValues"));
}

let algorithms: readonly Algorithm[] | undefined;

export function allAlgorithms(): readonly Algorithm[] {
  const unknown = 0x7fffffff;
  return (algorithms ??= [
    modern(DEFAULT_ALGORITHM, Lxm32, 32, 64, 1),
    modern("L64X128MixRandom", Lxm64, 64, 128, 2),
    modern("L64X128StarStarRandom", Lxm64StarStar, 64, 128, 2),
    modern("L64X256MixRandom", Lxm64, 64, 256, 4),
    modern("L64X1024MixRandom", Lxm64, 64, 1024, 16),
    modern("L128X128MixRandom", Lxm128, 128, 128, 1),
    modern("L128X256MixRandom", Lxm128, 128, 256, 1),
    modern("L128X1024MixRandom", Lxm128, 128, 1024, 1),
    modern("Xoroshiro128PlusPlus", PlusPlus, 0, 128, 1),
    modern("Xoshiro256PlusPlus", PlusPlus, 0, 256, 3),
    legacy("Random", Random, 48, 0),
    legacy("SplittableRandom", SplittableRandom, 64, 1),
    { ...legacy("SecureRandom", Random, unknown, unknown), prototype: null, create: createSecure },
  ]);
}

export type Kind = "Streamable" | "Splittable" | "Jumpable" | "Leapable";

export function isOfKind({ prototype }: Algorithm, kind: Kind): boolean {
  return declaresInterface(prototype, `java.util.random.RandomGenerator$${kind}Generator`);
}

export function algorithmNamed(name: string | null, kind?: Kind): Algorithm {
  requireNonNull(name);
  const found = allAlgorithms().find((algorithm) => algorithm.name === name);
  const subject = `random number generator algorithm "${name}"`;
  if (found === undefined) throw new IllegalArgumentException(`No implementation of the ${subject} is available`);
  if (kind !== undefined && !isOfKind(found, kind)) {
    throw new IllegalArgumentException(`The ${subject} is not implemented with the interface "${kind}Generator"`);
  }
  return found;
}
