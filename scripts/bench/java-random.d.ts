// The package ships no types. These are the members that the benchmark calls.
declare module "java-random" {
  export default class JavaRandom {
    constructor(seed: number);
    nextInt(bound?: number): number;
    nextLong(): bigint;
    nextBoolean(): boolean;
    nextFloat(): number;
    nextDouble(): number;
    nextGaussian(): number;
    doubles(size: number): Iterable<number>;
  }
}
