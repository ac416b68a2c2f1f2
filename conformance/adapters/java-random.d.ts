// The package ships no types.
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
  }
}
