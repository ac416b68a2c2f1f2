import { MAX_TEN_POWER, MIN_TEN_POWER, tenPowerBinaryExponent, tenPowerHead, tenPowerTail } from "./powersOfTen.js";

test("every power of ten has a head from 1 to 2, and is right to 105 bits", () => {
  for (let n = MIN_TEN_POWER; n <= MAX_TEN_POWER; n++) {
    const head = tenPowerHead(n);
    expect(Math.floor(head)).toBe(1);
    const bits = BigInt(head * 2 ** 105) + BigInt(tenPowerTail(n) * 2 ** 105);
    // Both sides are scaled by 10^400 * 2^1400, which makes them whole.
    const unit = (10n ** 400n) << BigInt(1400 + tenPowerBinaryExponent(n) - 105);
    expect(((10n ** BigInt(400 + n)) << 1400n) / unit).toBe(bits);
  }
});
