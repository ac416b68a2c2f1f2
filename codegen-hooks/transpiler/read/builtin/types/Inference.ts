// Subtyping, and the inference of type arguments (JLS 18) for a language without lambdas. A question about types
// with open variables adds the bounds that make it true.
import type { JavaType } from "../../../../hooks/index.js";
import {
  boundsOf,
  boxed,
  elementOf,
  isArray,
  isPrimitive,
  isReference,
  isVariable,
  OBJECT,
  raw,
  typeArguments,
  unboxed,
} from "./spelling.js";
import type { Types } from "./Types.js";

type Relation = "same" | "lower" | "upper";
type Bounds = Record<Relation, JavaType[]>;

/** Puts the inferred types in. */
export type Solution = (type: JavaType) => JavaType;

const MIRRORS = { same: "same", lower: "upper", upper: "lower" } as const;

export function isProper(type: JavaType): boolean {
  return !type.includes("%");
}

function isOpen(type: JavaType): boolean {
  return type[0] === "%" && !isArray(type);
}

export class Inference {
  /** A raw type has stood for a generic one. */
  isUnchecked = false;
  private readonly bounds = new Map<JavaType, Bounds>();

  constructor(private readonly types: Types) {}

  newVariable(): JavaType {
    const variable = this.types.fresh("%");
    this.bounds.set(variable, { same: [], lower: [], upper: [] });
    return variable;
  }

  /** Takes over the variables of a generic call that is an operand. */
  include(other: Inference): this {
    for (const [variable, { same, lower, upper }] of other.bounds)
      this.bounds.set(variable, { same: [...same], lower: [...lower], upper: [...upper] });
    return this;
  }

  private add(variable: JavaType, relation: Relation, type: JavaType): boolean {
    const bounds = this.bounds.get(variable) as Bounds;
    if (bounds[relation].includes(type)) return true;
    const { same, lower, upper } = bounds;
    const below = relation === "lower" ? [] : relation === "same" ? [...lower] : [...lower, ...same];
    const above = relation === "upper" ? [] : relation === "same" ? [...upper] : [...upper, ...same];
    const equals = relation === "same" ? [...same] : [];
    bounds[relation].push(type);
    return (
      equals.every((other) => this.isSame(other, type)) &&
      below.every((other) => this.isSubtype(other, type) || this.isRawFor(other, type)) &&
      above.every((other) => this.isSubtype(type, other) || this.isRawFor(type, other)) &&
      (!isOpen(type) || this.add(type, MIRRORS[relation], variable))
    );
  }

  private isSame(a: JavaType, b: JavaType): boolean {
    if (a === b) return true;
    if (a[0] === "?" || b[0] === "?") return a[0] === b[0] && this.contains(a, b) && this.contains(b, a);
    if (isPrimitive(a) || isPrimitive(b)) return false;
    if (isOpen(a) || isOpen(b)) return isOpen(a) ? this.add(a, "same", b) : this.add(b, "same", a);
    if (isArray(a) && isArray(b)) return this.isSame(elementOf(a), elementOf(b));
    const [mine, theirs] = [typeArguments(a), typeArguments(b)];
    return raw(a) === raw(b) && mine.length === theirs.length && mine.every((each, i) => this.isSame(each, theirs[i]));
  }

  private contains(wanted: JavaType, actual: JavaType): boolean {
    if (wanted[0] !== "?") return this.isSame(wanted, actual);
    const [outer, inner] = [boundsOf(wanted), boundsOf(actual)];
    if (outer.lower === undefined) return this.isSubtype(inner.upper, outer.upper);
    return inner.lower !== undefined && this.isSubtype(outer.lower, inner.lower);
  }

  isSubtype(type: JavaType, target: JavaType): boolean {
    const { types } = this;
    if (!isReference(type) || !isReference(target))
      return isPrimitive(type) && isPrimitive(target) && types.hooks.isSubtype(type, target);
    if (type === target || type === "null" || target === OBJECT) return true;
    if (isOpen(type)) return this.add(type, "upper", target);
    if (isOpen(target)) return this.add(target, "lower", type);
    if (isVariable(target)) {
      const { upper, lower, isIntersection } = types.boundsOf(target);
      if (isIntersection) return upper.every((bound) => this.isSubtype(type, bound));
      if (isVariable(type) && types.boundsOf(type).upper.some((bound) => this.isSubtype(bound, target))) return true;
      return lower !== undefined && this.isSubtype(type, lower);
    }
    if (isArray(target)) {
      const [array] = types.components(type);
      const [from, to] = [elementOf(array), elementOf(target)];
      return isArray(array) && (from === to || (isReference(from) && this.isSubtype(from, to)));
    }
    if (!types.lineage(type).includes(raw(target))) return false;
    const wanted = typeArguments(target);
    if (wanted.every((each) => each === "?")) return true;
    const given = types.argumentsAs(isProper(target) ? type : types.capture(type), raw(target));
    return given.length > 0 && wanted.every((each, i) => this.contains(each, given[i]));
  }

  /** Whether an unchecked conversion leads from the one to the other. */
  private isRawFor(type: JavaType, target: JavaType): boolean {
    if (isArray(type) && isArray(target)) return this.isRawFor(elementOf(type), elementOf(target));
    if (!target.endsWith(">") || !this.types.lineage(type).includes(raw(target))) return false;
    return this.types.argumentsAs(type, raw(target)).length === 0;
  }

  /** Whether a method takes the type as an argument: by subtyping alone, or with `boxes` also by boxing or unboxing. */
  accepts(type: JavaType, target: JavaType, boxes: boolean): boolean {
    if (isPrimitive(type) === isPrimitive(target)) {
      if (!this.isRawFor(type, target)) return this.isSubtype(type, target);
      return (this.isUnchecked = true);
    }
    if (!boxes) return false;
    if (isPrimitive(type)) return this.isSubtype(boxed(type), target);
    if (!isOpen(type)) return this.isSubtype(unboxed(this.types.erase(type)), target);
    const { same, lower, upper } = this.bounds.get(type) as Bounds;
    const box = [...same, ...lower, ...upper].find((bound) => unboxed(bound) !== bound) ?? boxed(target);
    return this.isSame(type, box) && this.isSubtype(unboxed(box), target);
  }

  /** The greatest type below all of these. */
  private meet(uppers: readonly JavaType[]): JavaType {
    const all = [...new Set(uppers)];
    const least = all.filter((a, i) => !all.some((b, j) => this.isSubtype(b, a) && (j < i || !this.isSubtype(a, b))));
    const isInterface = (type: JavaType): number => Number(this.types.isInterface(raw(type)));
    return this.types.intersection(least.sort((a, b) => isInterface(a) - isInterface(b)));
  }

  /** `undefined` if no types satisfy the bounds. */
  solve(): Solution | undefined {
    if (this.bounds.size === 0) return (type) => type;
    const work = new Inference(this.types).include(this);
    const solved = new Map<JavaType, JavaType>();
    const solution: Solution = (type) => type.replace(/%\d+/g, (variable) => solved.get(variable) ?? variable);
    const proper = (types: readonly JavaType[]): JavaType[] => types.map(solution).filter(isProper);
    // What is known best goes first, and a variable waits for those inside its bounds.
    const urgency = ({ same, lower }: Bounds): number => {
      if (proper(same).length > 0) return 0;
      if ([...same, ...lower].map(solution).some((type) => !isProper(type) && !isOpen(type))) return 3;
      return proper(lower).length > 0 ? 1 : 2;
    };
    const open = new Map(work.bounds);
    while (open.size > 0) {
      const [variable, { same, lower, upper }] = [...open].reduce((a, b) => (urgency(b[1]) < urgency(a[1]) ? b : a));
      const uppers = upper.map(solution).map((type) => (isProper(type) ? type : raw(type)));
      const type =
        proper(same)[0] ?? (proper(lower).length > 0 ? this.types.join(proper(lower)) : work.meet(proper(uppers)));
      if (!work.add(variable, "same", type)) return undefined;
      solved.set(variable, type);
      open.delete(variable);
    }
    return solution;
  }
}

export function isSubtype(types: Types, type: JavaType, target: JavaType): boolean {
  return new Inference(types).isSubtype(type, target);
}
