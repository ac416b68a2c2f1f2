// Small vector files for tests, cut from the recorded ones so that no expected value is typed in.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { shippedVectors } from "./format/files.js";

export const SIN = "java/lang/StrictMath.sin(D)D";
export const ADD_EXACT = "java/lang/StrictMath.addExact(II)I";

/** A whole vector file with the first `most` cases of each of these members of one class. */
export function excerpt(keys: readonly string[], most: number): string {
  const file = `${keys[0].split(".")[0].replaceAll("/", ".")}.txt`;
  let left = 0;
  const lines = readFileSync(join(shippedVectors(), file), "utf8")
    .split("\n")
    .filter((line) => {
      if (!/^(member|omit) /.test(line))
        return /^(strictfp-vectors|jdk|seed|class|form|end)\b/.test(line) || left-- > 0;
      left = keys.includes(line.split(" ")[2]) ? most : 0;
      return left > 0;
    });
  return `${lines.join("\n")}\n`;
}
