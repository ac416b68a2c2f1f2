import { readFileSync } from "node:fs";
import { replayLine } from "./replay.js";

const lines = readFileSync("conformance/subclasses/recorded.txt", "utf8").trim().split(/\r?\n/);

test("subclasses of the generators see the JDK's calls, and give its results", () => {
  expect(lines.length).toBeGreaterThan(900);
  expect(lines.flatMap((line) => replayLine(line) ?? []).slice(0, 5)).toEqual([]);
});

test("a wrong result, a wrong call and a missing call are each noticed", () => {
  expect(replayLine("Random next | nextInt() | next(I32)=I5 | I5")).toBeUndefined();
  expect(replayLine("Random next | nextInt() | next(I32)=I5 | I6")).toMatch(/gave 5$/);
  expect(replayLine("Random next | nextInt() | next(I31)=I5 | I5")).toMatch(/called next with \[32\]/);
  expect(replayLine("Random next | nextInt() | next(I32)=I5 next(I32)=I5 | I5")).toMatch(/never called/);
});
