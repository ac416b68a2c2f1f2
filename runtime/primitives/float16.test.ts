import { float16ToFloat, floatToFloat16 } from "./float16.js";

test("every binary16 value comes back with its bits, and every NaN as one", () => {
  const changed = [];
  for (let bits = -0x8000; bits < 0x8000; bits++) {
    const expected = (bits & 0x7fff) > 0x7c00 ? 0x7e00 : bits;
    if (floatToFloat16(float16ToFloat(bits)) !== expected) changed.push(bits);
  }
  expect(changed).toEqual([]);
});

test("every tie goes to the even neighbour, and a value beside it to the nearer one", () => {
  const wrong = [];
  for (let bits = 0; bits < 0x7bff; bits++) {
    const tie = (float16ToFloat(bits) + float16ToFloat(bits + 1)) / 2;
    const found = [-1, 0, 1].map((side) => floatToFloat16(Math.fround(tie * (1 + side * 2 ** -23))));
    if (found.join() !== [bits, bits + (bits & 1), bits + 1].join()) wrong.push(bits);
  }
  expect(wrong).toEqual([]);
});
