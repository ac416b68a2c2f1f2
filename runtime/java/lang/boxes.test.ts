import { inspect } from "node:util";
import { buildSync } from "esbuild";
import {
  Byte,
  Character,
  ClassCastException,
  Double,
  Float,
  Integer,
  JavaBoolean,
  JavaNumber,
  Long,
  Short,
  Void,
} from "../../index.js";

const BOXES = [
  Byte.valueOf(-1),
  Short.valueOf(2),
  Integer.valueOf(3),
  Long.valueOf(2n ** 62n),
  Float.valueOf(0.1),
  Double.valueOf(1e7),
  JavaBoolean.TRUE,
  Character.valueOf(97),
];

test("a console shows the class and Java's text", () => {
  expect(BOXES.map((box) => inspect(box)).join(" ")).toBe(
    'Byte(-1) Short(2) Integer(3) Long(4611686018427387904) Float(0.1) Double(1.0E7) Boolean(true) Character("a")',
  );
});

test("JSON holds a value where it can, and text where it would lose something", () => {
  expect(JSON.stringify(BOXES)).toBe('[-1,2,3,"4611686018427387904",0.1,10000000,true,"a"]');
  expect(JSON.stringify([Double.valueOf(NaN), Float.valueOf(-Infinity)])).toBe('["NaN","-Infinity"]');
});

test("the float whose shortest text rounds twice still comes back from JSON", () => {
  const value = Float.parseFloat("7.038531E-26");
  expect(Math.fround(7.038531e-26)).not.toBe(value);
  expect(Math.fround(JSON.parse(JSON.stringify(Float.valueOf(value))))).toBe(value);
});

test("concatenation and templates give Java's text", () => {
  for (const box of BOXES) expect([`${box}`, "" + box]).toEqual([box.toString(), box.toString()]);
});

test("comparison sees values rather than text, and a Long refuses it", () => {
  for (const Box of [Byte, Short, Integer, Float, Double, Character]) {
    expect([Box.valueOf(9) < Box.valueOf(10), +Box.valueOf(9)]).toEqual([true, 9]);
  }
  expect(JavaBoolean.FALSE < JavaBoolean.TRUE).toBe(true);
  expect(() => Long.valueOf(9) < Long.valueOf(10)).toThrow(TypeError);
});

test("only the numeric boxes are Numbers", () => {
  expect(BOXES.filter((box) => box instanceof JavaNumber)).toEqual(BOXES.slice(0, 6));
});

test("compareTo refuses a box of any other class", () => {
  for (const box of BOXES) {
    for (const other of BOXES.filter((other) => other !== box)) {
      expect(() => box.compareTo(other)).toThrow(ClassCastException);
    }
  }
});

test("no integer box holds -0", () => {
  for (const Box of [Byte, Short, Integer]) expect(new Box(-0).intValue()).toBe(0);
});

test("a string is no char, and Void has no instances", () => {
  expect(() => Character.valueOf("7")).toThrow(TypeError);
  expect(() => new Void()).toThrow(TypeError);
});

test.each([
  ["Double", "parseDouble, toString, toHexString, compare, hashCode, doubleToLongBits, doubleToChars, NaN"],
  ["Float", "parseFloat, toString, floatToFloat16, floatToIntBits"],
  ["Integer", "parseInt, toString, bitCount, MAX_VALUE"],
  ["Long", "parseLong, toString, rotateLeft, MAX_VALUE"],
  ["Short", "parseShort"],
  ["Byte", "parseByte"],
  ["Boolean", "parseBoolean"],
  ["Character", "digit, toString"],
])("the statics of %s do not bring the box into a bundle", (name, statics) => {
  const bundle = (names) => {
    const stdin = { contents: `export { ${names} } from "./${name}.ts";`, resolveDir: __dirname };
    return buildSync({ stdin, bundle: true, format: "esm", write: false }).outputFiles[0].text;
  };
  expect(bundle("valueOf")).toContain(`"java.lang.${name}"`);
  expect(bundle(statics)).not.toContain(`"java.lang.${name}"`);
  expect(bundle(statics)).not.toContain("Printable");
});
