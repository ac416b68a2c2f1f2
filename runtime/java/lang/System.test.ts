import fc from "fast-check";
import { arraycopy, currentTimeMillis, nanoTime } from "./System.js";

fc.configureGlobal({ seed: 1, numRuns: 300 });

test("arraycopy acts as if through a temporary array, even between views of one buffer", () => {
  const offset = fc.nat(20);
  fc.assert(
    fc.property(offset, offset, offset, offset, fc.nat(60), (sourceStart, targetStart, from, to, length) => {
      const whole = Float64Array.from({ length: 100 }, (_, index) => index);
      const expected = whole.slice().copyWithin(targetStart + to, sourceStart + from, sourceStart + from + length);
      arraycopy(whole.subarray(sourceStart), from, whole.subarray(targetStart), to, length);
      expect(whole).toEqual(expected);
    }),
  );
});

describe("the clocks", () => {
  afterEach(() => jest.restoreAllMocks());

  test("currentTimeMillis is the wall clock", () => {
    jest.spyOn(Date, "now").mockReturnValue(1_700_000_000_123);
    expect(currentTimeMillis().toString()).toBe("1700000000123");
  });

  test("nanoTime counts nanoseconds, and never goes back", () => {
    jest.spyOn(performance, "now").mockReturnValueOnce(1000).mockReturnValueOnce(1002.5).mockReturnValueOnce(7);
    const start = nanoTime();
    expect(nanoTime().subtract(start).toInt()).toBe(2_500_000);
    expect(nanoTime().subtract(start).toInt()).toBe(2_500_000);
  });
});
