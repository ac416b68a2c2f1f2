import { createHash } from "node:crypto";
import { digit, forDigit, getNumericValue, isDigit } from "./characters.js";
import recorded from "./unicodeDigests.json";

test.each([
  ["digit", (codePoint) => digit(codePoint, 36)],
  ["isDigit", (codePoint) => +isDigit(codePoint)],
  ["getNumericValue", getNumericValue],
])("%s gives JDK 25's answer on every code point", (name, answer) => {
  const answers = new DataView(new ArrayBuffer(4 * 0x110000));
  for (let codePoint = 0; codePoint < 0x110000; codePoint++) answers.setInt32(4 * codePoint, answer(codePoint));
  expect(createHash("sha256").update(answers).digest("hex")).toBe(recorded[name]);
});

test("digit undoes forDigit in every radix", () => {
  for (let radix = 2; radix <= 36; radix++) {
    for (let value = 0; value < radix; value++) expect(digit(forDigit(value, radix), radix)).toBe(value);
    expect(forDigit(radix, radix)).toBe(0);
  }
});
