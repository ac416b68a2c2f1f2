import fc from "fast-check";
import { PrintStream } from "./PrintStream.js";

function capture() {
  const pieces = [];
  return { pieces, stream: new PrintStream((text) => pieces.push(text)) };
}

test("text printed unit by unit reaches the sink in whole characters", () => {
  fc.assert(
    fc.property(fc.string({ unit: "binary" }), (text) => {
      const { pieces, stream } = capture();
      for (let i = 0; i < text.length; i++) stream.printChar(text.charCodeAt(i));
      expect(pieces).toEqual([...text]);
    }),
    { seed: 1 },
  );
});

test("a formatted line of numbers reaches the sink in one piece", () => {
  const { pieces, stream } = capture();
  stream.printf("%d and %d%n", 1, 2);
  expect(pieces).toEqual(["1 and 2\n"]);
});

test("what an argument's toString prints comes after the text before it", () => {
  const { pieces, stream } = capture();
  stream.printf("a%sd", { toString: () => (stream.print("b"), "c") });
  expect(pieces.join("")).toBe("abcd");
});

test("flush, checkError and the first close call onFlush", () => {
  const onFlush = jest.fn();
  const stream = new PrintStream(() => {}, onFlush);
  stream.flush();
  stream.checkError();
  stream.close();
  stream.close();
  expect(onFlush).toHaveBeenCalledTimes(3);
});
