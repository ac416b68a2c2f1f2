// Replays the lines that RandomSubclasses.java prints, on subclasses that override the same methods.
import { Random } from "../../runtime/java/util/Random.js";
import { RandomGenerator } from "../../runtime/java/util/random/RandomGenerator.js";
import { Pipeline } from "../../runtime/java/util/stream/pipeline.js";
import { Int64 } from "../../runtime/primitives/Int64.js";

type Methods = Record<string, (...inputs: unknown[]) => unknown>;

const SUBCLASS_SEED = 42;
const STREAM_LENGTH = 2;

function parseValue(text: string): unknown {
  if (text === "void") return undefined;
  if (text.startsWith("[")) return parseList(text.slice(1, -1));
  if (text.startsWith("Z")) return text === "Ztrue";
  return text.startsWith("J") ? Int64.from(text.slice(1)) : Number(text.slice(1));
}

function parseList(text: string): unknown[] {
  return (text.match(/\[.*\]|[^,]+/g) ?? []).map(parseValue);
}

function parseCall(text: string): { name: string; inputs: unknown[]; answer: unknown } {
  const [name, inputs, answer] = text.split(/\(|\)=?/);
  return { name, inputs: parseList(inputs), answer: answer ? parseValue(answer) : undefined };
}

/** Text that is equal just for equal values. */
function show(value: unknown): string {
  if (value instanceof Pipeline) return show([...value.limit(STREAM_LENGTH)]);
  if (Array.isArray(value) || value instanceof Int8Array) return `[${[...value].map(show).join()}]`;
  if (value instanceof Int64) return `${value}L`;
  return Object.is(value, -0) ? "-0" : `${value}`;
}

/** An object whose overridden methods expect the calls in `trace`, remove them from it, and give their answers. */
function instantiate(receiver: string, trace: string[]): RandomGenerator {
  const [kind, ...overridden] = receiver.split(" ");
  const Subclass = kind === "Random" ? class extends Random {} : class extends RandomGenerator {};
  const inherited = Object.getPrototypeOf(Subclass.prototype) as Methods;
  for (const name of overridden) {
    (Subclass.prototype as unknown as Methods)[name] = function (...inputs) {
      const takesOne = name === "next" || name === "setSeed";
      const isAnswered = takesOne || inputs.length === 0;
      const isWatched = inputs.length === 2 && name !== "nextFloat";
      if (isAnswered || isWatched) {
        const expected = trace.shift();
        const call = parseCall(expected ?? "none()");
        if (call.name !== name || show(call.inputs) !== show(inputs)) {
          throw new Error(`called ${name} with ${show(inputs)} where the JDK called ${expected ?? "nothing"}`);
        }
        if (isAnswered) return call.answer;
      }
      return inherited[name].apply(this, inputs);
    };
  }
  const generator = new Subclass(SUBCLASS_SEED);
  return kind === "from" ? Random.from(generator) : generator;
}

/** How the runtime departs from a recorded line, or `undefined` if it does not. */
export function replayLine(line: string): string | undefined {
  const [receiver, callText, traceText, resultText] = line.split(" | ");
  const trace = traceText.split(" ").filter((entry) => entry !== "");
  const { name, inputs } = parseCall(callText);
  const given = inputs.map((input) => (Array.isArray(input) ? Int8Array.from(input) : input));
  try {
    const actual = show((instantiate(receiver, trace) as unknown as Methods)[name](...given) ?? given[0]);
    if (trace.length > 0) return `${line}: never called ${trace[0]}`;
    return actual === show(parseValue(resultText)) ? undefined : `${line}: gave ${actual}`;
  } catch (error) {
    return `${line}: ${error}`;
  }
}
