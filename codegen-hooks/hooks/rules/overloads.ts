// Java's choice among overloads, in its three phases, and as much inference as the runtime's generic methods need.
import type { Emitter } from "../emit/Emitter.js";
import type { Value } from "../emit/Value.js";
import type { JavaType } from "../Fragment.js";
import { refuse } from "../JavaTypeError.js";
import { substitute } from "../types/signatures.js";
import {
  boxed,
  elementOf,
  erased,
  isArray,
  isReference,
  OBJECT,
  shown,
  typeArguments,
  upperBound,
} from "../types/types.js";
import { arrayOf } from "./arrays.js";
import { type Context, convert, isConvertible } from "./conversions.js";

/** A method or a constructor, the runtime's or your own. */
export interface Overload {
  readonly parameters: readonly JavaType[];
  /** The last parameter is an array whose elements a caller may spell out. */
  readonly varargs?: boolean;
}

export interface Chosen<T> {
  readonly overload: T;
  /** One for each parameter, and of its type. */
  readonly args: Value[];
  readonly bindings: ReadonlyMap<string, JavaType>;
}

const PHASES: readonly [context: Context, spreads: boolean][] = [
  ["strict", false],
  ["loose", false],
  ["loose", true],
];

function spreadTo({ parameters }: Overload, count: number): JavaType[] {
  const last = parameters.length - 1;
  return Array.from({ length: count }, (_, i) => (i < last ? parameters[i] : elementOf(parameters[last])));
}

function infer(e: Emitter, parameters: readonly JavaType[], args: readonly JavaType[]): Map<string, JavaType> {
  const bindings = new Map<string, JavaType>();
  const unify = (parameter: JavaType, type: JavaType): void => {
    if (isArray(parameter)) {
      if (isArray(type) && isReference(elementOf(type))) unify(elementOf(parameter), elementOf(type));
    } else if (parameter[0] === "#") {
      bindings.set(parameter, e.classes.commonSupertype([bindings.get(parameter) ?? "null", boxed(type)]));
    } else if (parameter.includes("#")) {
      const actual = e.classes.argumentsAs(type, erased(parameter));
      typeArguments(parameter).forEach((wanted, i) => {
        if (type !== "null" && !wanted.startsWith("? super")) unify(upperBound(wanted), upperBound(actual[i] ?? "?"));
      });
    }
  };
  parameters.forEach((parameter, i) => unify(parameter, args[i]));
  return bindings;
}

/** A variable that the arguments leave open becomes `open`. */
export function instantiate(type: JavaType, bindings: ReadonlyMap<string, JavaType>, open: JavaType): JavaType {
  return substitute(type, bindings).replace(/#\w+/g, open);
}

/** A raw argument passes unchecked, and a lower bound that nothing has determined asks nothing. */
function targetFor(
  e: Emitter,
  { type }: Value,
  parameter: JavaType,
  bindings: ReadonlyMap<string, JavaType>,
): JavaType {
  const target = instantiate(
    substitute(parameter, bindings).replace(/\? super (#\w+|[\w.$]+<#\w+>)/g, "?"),
    bindings,
    OBJECT,
  );
  const isRaw = !type.includes("<") && (e.classes.find(type)?.typeParameters.length ?? 0) > 0;
  return isRaw ? erased(target) : target;
}

function isAsSpecific(e: Emitter, a: Overload, b: Overload, spreads: boolean, count: number): boolean {
  const length = Math.max(count, a.parameters.length, b.parameters.length);
  const [mine, theirs] = [a, b].map((overload) =>
    (spreads ? spreadTo(overload, length) : overload.parameters).map((type) => erased(type).replace(/#\w+/, OBJECT)),
  );
  return mine.every((type, i) => e.classes.isSubtype(type, theirs[i]));
}

/** `name` is for the messages. */
export function resolve<T extends Overload>(
  e: Emitter,
  name: string,
  overloads: readonly T[],
  args: readonly Value[],
): Chosen<T> {
  const types = args.map(({ type }) => type);
  for (const [context, spreads] of PHASES) {
    const applicable = overloads.flatMap((overload) => {
      const arity = overload.parameters.length;
      if (spreads ? !overload.varargs || args.length < arity - 1 : args.length !== arity) return [];
      const parameters = spreads ? spreadTo(overload, args.length) : overload.parameters;
      const bindings = infer(e, parameters, types);
      const fits = (type: JavaType, i: number): boolean =>
        isConvertible(e, args[i], targetFor(e, args[i], type, bindings), context);
      return parameters.every(fits) ? [{ overload, bindings }] : [];
    });
    if (applicable.length === 0) continue;
    const best = applicable.filter((a) =>
      applicable.every((b) => isAsSpecific(e, a.overload, b.overload, spreads, args.length)),
    );
    if (best.length !== 1) refuse(`reference to ${name} is ambiguous`);
    const { overload, bindings } = best[0];
    const converted = overload.parameters.map((parameter, i, all) => {
      if (spreads && i === all.length - 1) return arrayOf(e, instantiate(parameter, bindings, OBJECT), args.slice(i));
      return convert(e, args[i], targetFor(e, args[i], parameter, bindings));
    });
    return { overload, bindings, args: converted };
  }
  const sole = overloads.length === 1 ? `: it takes (${shown(...overloads[0].parameters)})` : "";
  return refuse(`no suitable overload found for ${name}(${shown(...types)})${sole}`);
}
