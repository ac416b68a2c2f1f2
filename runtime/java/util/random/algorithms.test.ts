import { spawnSync } from "node:child_process";
import { isUncatchable } from "../../lang/unsupported.js";
import { ThreadLocalRandom } from "../concurrent/ThreadLocalRandom.js";
import { Random } from "../Random.js";
import { SplittableRandom } from "../SplittableRandom.js";
import { RandomGenerator } from "./RandomGenerator.js";
import { RandomGeneratorJumpableGenerator } from "./RandomGeneratorJumpableGenerator.js";
import { RandomGeneratorSplittableGenerator } from "./RandomGeneratorSplittableGenerator.js";

test("instanceof knows the interfaces of each generator", () => {
  const faces = [RandomGenerator, RandomGeneratorSplittableGenerator, RandomGeneratorJumpableGenerator, Random];
  const kinds = (value) => faces.map((face) => +(value instanceof face)).join("");
  const named = ["L64X128MixRandom", "Xoshiro256PlusPlus"].map(RandomGenerator.of);
  expect([new Random(), new SplittableRandom(), ...named, {}, null].map(kinds)).toEqual([
    "1001",
    "1100",
    "1100",
    "1010",
    "0000",
    "0000",
  ]);
});

test("generators without a seed differ", () => {
  const firsts = Array.from({ length: 50 }, () => `${RandomGenerator.getDefault().nextLong()}`);
  expect(new Set(firsts).size).toBe(50);
});

test("ThreadLocalRandom spreads its values evenly", () => {
  const counts = new Int32Array(8);
  for (let i = 0; i < 16000; i++) counts[Math.floor(ThreadLocalRandom.current().nextDouble(8))]++;
  // Nine standard deviations.
  expect(counts.every((count) => Math.abs(count - 2000) < 380)).toBe(true);
});

test("SecureRandom is refused with an error that no Java catch takes", () => {
  expect.assertions(1);
  try {
    RandomGenerator.of("SecureRandom");
  } catch (error) {
    expect(isUncatchable(error)).toBe(true);
  }
});

test("a step allocates nothing", () => {
  // The young generation is large enough to keep all that 200,000 steps could make.
  const script = `const { RandomGeneratorFactory } = await import("strictfp");
    const grown = (step) => {
      for (let i = 0; i < 50000; i++) step();
      gc();
      const before = process.memoryUsage().heapUsed;
      for (let i = 0; i < 200000; i++) step();
      return (process.memoryUsage().heapUsed - before) / 200000;
    };
    const sizes = {};
    for (const factory of RandomGeneratorFactory.all().filter((each) => each.group() !== "Legacy")) {
      const generator = factory.create(1);
      sizes[factory.name()] = grown(() => generator.nextInt() ^ generator.nextLongWords());
      sizes.control ??= grown(() => (globalThis.kept = generator.nextLong()));
    }
    console.log(JSON.stringify(sizes));`;
  const flags = [
    "--expose-gc",
    "--no-concurrent-recompilation",
    "--min-semi-space-size=64",
    "--input-type=module",
    "-e",
    script,
  ];
  const { control, ...sizes } = JSON.parse(spawnSync(process.execPath, flags, { encoding: "utf8" }).stdout);
  expect(control).toBeGreaterThanOrEqual(16);
  expect(Object.keys(sizes)).toHaveLength(10);
  expect(Object.entries(sizes).filter(([, bytesPerStep]) => (bytesPerStep as number) > 2)).toEqual([]);
}, 120_000);
