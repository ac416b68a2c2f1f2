import { createHash } from "node:crypto";
import recorded from "./letterDigests.json";
import * as letters from "./letters.js";

test.each(Object.keys(recorded))("%s gives JDK 25's answer on every code point", (name) => {
  const answer = letters[name];
  const answers = new DataView(new ArrayBuffer(4 * 0x110000));
  for (let codePoint = 0; codePoint < 0x110000; codePoint++) answers.setInt32(4 * codePoint, +answer(codePoint));
  expect(createHash("sha256").update(answers).digest("hex")).toBe(recorded[name]);
});
