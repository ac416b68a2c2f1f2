// What the benchmarks use of goog.math.Long. remote.ts turns it into an ES module.
declare module "google-closure-library/closure/goog/math/long.js" {
  export default class Long {
    static fromBits(low: number, high: number): Long;
    static fromNumber(value: number): Long;
    add(other: Long): Long;
    subtract(other: Long): Long;
    multiply(other: Long): Long;
    div(other: Long): Long;
    modulo(other: Long): Long;
    xor(other: Long): Long;
    shiftLeft(count: number): Long;
    shiftRight(count: number): Long;
    shiftRightUnsigned(count: number): Long;
    negate(): Long;
    compare(other: Long): number;
    lessThan(other: Long): boolean;
    getLowBits(): number;
    getHighBits(): number;
    toNumber(): number;
  }
}
