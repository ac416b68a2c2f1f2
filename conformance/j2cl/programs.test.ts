import { judge, limitIn, unexcused } from "./programs.js";

const FLOAT = "`float` arithmetic";
const BOUNDS = "an index out of bounds";

test("a number in JavaScript's spelling is told from another number", () => {
  const { respelled, wrong } = judge("a 1.0E-4\nb 0.1\nc 1.0\nd 7\n", "a 0.0001\nb 0.10000000149011612\nc 2\nd 7.0\n");
  expect([respelled, [...wrong.keys()]]).toEqual([2, [2, 3]]);
});

test.each([
  ["        12: fmul", FLOAT],
  ["    93   130   159   Class java/lang/IndexOutOfBoundsException", BOUNDS],
  ["        12: dmul\n     4: new #7 // class java/lang/IndexOutOfBoundsException", undefined],
])("the bytecode `%s` shows the limit %s", (bytecode, limit) => {
  expect(limitIn(bytecode)).toBe(limit);
});

test.each([
  ["no limit excuses nothing", "a\nX\nc\n", "a\nX\nc\n", undefined, 1],
  ["floats excuse what stock gets wrong too", "a\nX\nc\n", "a\nY\nc\n", FLOAT, 0],
  ["floats do not excuse what stock gets right", "X\nX\nc\n", "a\nY\nc\n", FLOAT, 1],
  ["floats do not excuse a crash", "a\nb\nuncaught E\n", "a\nb\nY\n", FLOAT, 1],
  ["an index excuses the lines from stock's crash on", "a\nuncaught E\n", "a\nuncaught E\n", BOUNDS, 0],
  ["an index does not excuse an earlier line", "X\nuncaught E\n", "X\nuncaught E\n", BOUNDS, 1],
  ["an index does not excuse an earlier crash", "uncaught E\n", "X\nuncaught E\n", BOUNDS, 3],
])("%s", (_, actual, stock, limit, count) => {
  expect(unexcused("a\nb\nc\n", actual, stock, limit)).toHaveLength(count);
});
