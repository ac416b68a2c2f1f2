// The `java-random` package. A constructor's key returns the runtime's own object, and methods get it back first.
import JavaRandom from "java-random";

/** The package takes a seed of at most 48 bits as a number, and Java uses only the low 48 bits of a seed. */
const seedOf = (seed: bigint): number => Number(BigInt.asUintN(48, seed));

export default {
  "java/util/Random.<init>(J)V": (seed: bigint): JavaRandom => new JavaRandom(seedOf(seed)),
  "java/util/Random.setSeed(J)V": (random: JavaRandom, seed: bigint): void => random.setSeed(seedOf(seed)),
  "java/util/Random.nextInt()I": (random: JavaRandom): number => random.nextInt(),
  "java/util/Random.nextInt(I)I": (random: JavaRandom, bound: number): number => random.nextInt(bound),
  "java/util/Random.nextLong()J": (random: JavaRandom): bigint => random.nextLong(),
  "java/util/Random.nextBoolean()Z": (random: JavaRandom): boolean => random.nextBoolean(),
  "java/util/Random.nextFloat()F": (random: JavaRandom): number => random.nextFloat(),
  "java/util/Random.nextDouble()D": (random: JavaRandom): number => random.nextDouble(),
  "java/util/Random.nextGaussian()D": (random: JavaRandom): number => random.nextGaussian(),
};
