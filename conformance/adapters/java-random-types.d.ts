// The package ships no types. These are the members that its adapter and the benchmark call.
declare module "java-random" {
  export default class JavaRandom {
    constructor(seed: number);
    setSeed(seed: number): void;
    nextInt(bound?: number): number;
    nextLong(): bigint;
    nextBoolean(): boolean;
    nextFloat(): number;
    nextDouble(): number;
    nextGaussian(): number;
    doubles(size: number): Iterable<number>;
  }
}
