import { join } from "node:path";
import { nextDown, nextUp } from "../../runtime/java/lang/StrictMath.js";
import { readVectorFile, shippedVectors } from "../format/files.js";
import { isWithinSpecification } from "./tolerance.js";

const ONE_ULP = ["sin", "cos", "asin", "acos", "atan", "exp", "expm1", "log", "log10", "log1p", "pow", "cbrt"];
const steps = [];

beforeAll(() =>
  readVectorFile(join(shippedVectors(), "java.lang.Math.txt"), {
    member: ({ parameters, result }) => parameters[0] === "D" && result === "D",
    case: ([step]) => steps.push(step),
  }),
);

const ordinary = (name) =>
  steps
    .filter(
      ({ callee, inputs, outcome }) =>
        callee.name === name &&
        [...inputs, outcome].every((x) => Math.abs(x) > 1e-6 && Math.abs(x) < 1e6 && !Number.isInteger(x)),
    )
    .slice(0, 8);
const away = (x, ulps) => (ulps === 0 ? x : ulps > 0 ? away(nextUp(x), ulps - 1) : away(nextDown(x), ulps + 1));
const accepted = (step) =>
  [-4, -3, -2, -1, 1, 2, 3, 4].filter((ulps) => isWithinSpecification(step, away(step.outcome, ulps)));

// An inexact result lies between two doubles. StrictMath gives one of them, and one ulp of error permits the other.
test.each(ONE_ULP)("%s may return the other neighbour of the exact result, and nothing else", (name) => {
  expect(ordinary(name).length).toBeGreaterThan(2);
  for (const step of ordinary(name)) expect(accepted(step).map(Math.abs)).toEqual([1]);
});

test.each([
  ["tan", 2, 3],
  ["hypot", 3, 3],
  ["atan2", 4, 4],
  ["sinh", 5, 5],
  ["cosh", 5, 5],
])("the wider bound of %s admits from %d to %d doubles", (name, fewest, most) => {
  expect(ordinary(name).length).toBeGreaterThan(2);
  for (const step of ordinary(name)) {
    expect(accepted(step).length + 1).toBeGreaterThanOrEqual(fewest);
    expect(accepted(step).length + 1).toBeLessThanOrEqual(most);
  }
});

test("special cases, exact functions and StrictMath get no tolerance", () => {
  const find = (name, ...inputs) =>
    steps.find((step) => step.callee.name === name && inputs.every((x, i) => Object.is(step.inputs[i], x)));
  const [sin] = ordinary("sin");
  const strict = { ...sin, callee: { ...sin.callee, className: "java/lang/StrictMath" } };
  for (const step of [find("cos", 0), find("log", 1), find("atan", Infinity), ordinary("sqrt")[0], strict]) {
    expect(accepted(step)).toEqual([]);
  }
  expect(isWithinSpecification(find("sin", -0), 0)).toBe(false);
});

test("huge and tiny arguments are judged too", () => {
  const extreme = steps.filter(
    ({ callee, inputs: [x] }) => callee.name === "sin" && Math.abs(x) > 1e100 && Number.isFinite(x),
  );
  expect(extreme.length).toBeGreaterThan(0);
  for (const step of extreme.slice(0, 3)) expect(accepted(step).map(Math.abs)).toEqual([1]);
});
