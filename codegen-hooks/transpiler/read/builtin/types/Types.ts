// The classes above a type, and the types that have no name in the source: captures and intersections.
import type { Hooks, JavaType } from "../../../../hooks/index.js";
import { BeyondSubset } from "../attempt.js";
import {
  boundsOf,
  COMPARABLE,
  elementOf,
  ENUM,
  isArray,
  isReference,
  isVariable,
  MARKERS,
  OBJECT,
  parameterized,
  raw,
  shown,
  typeArguments,
} from "./spelling.js";

interface Bounds {
  readonly upper: readonly JavaType[];
  readonly lower?: JavaType;
  readonly isIntersection?: true;
}

export class Types {
  private readonly lineages = new Map<JavaType, readonly JavaType[]>();
  private readonly variables = new Map<JavaType, Bounds>();
  private readonly intersections = new Map<string, JavaType>();
  private count = 0;

  constructor(readonly hooks: Hooks) {}

  /** A class of the program, after its superclass. */
  declare(type: JavaType, superclass: JavaType, interfaces: readonly JavaType[]): void {
    this.lineages.set(type, [...new Set([type, ...interfaces, ...this.lineage(superclass)])]);
    this.hooks.declareClass({ type, code: "Own", superclass });
  }

  fresh(mark: "#" | "%"): JavaType {
    return mark + ++this.count;
  }

  /** A method's own type variable is bounded by `Object` here. */
  boundsOf(variable: JavaType): Bounds {
    return this.variables.get(variable) ?? { upper: [OBJECT] };
  }

  /** The classes or the array that a type stands for: itself, unless it is a variable. */
  components(type: JavaType): JavaType[] {
    return isVariable(type) ? this.boundsOf(type).upper.flatMap((bound) => this.components(bound)) : [type];
  }

  erase(type: JavaType): JavaType {
    if (type[0] !== "#") return raw(type);
    return isArray(type) ? `${this.erase(elementOf(type))}[]` : this.erase(this.components(type)[0]);
  }

  isInterface(type: JavaType): boolean {
    return MARKERS.includes(type) || type === COMPARABLE || this.hooks.findClass(type)?.kind === "interface";
  }

  parameterCount(type: JavaType): number {
    const name = raw(type);
    return this.hooks.findClass(name)?.typeParameterCount ?? Number(name === COMPARABLE || name === ENUM);
  }

  /** The erasure of a reference type, and all classes and interfaces above it. */
  lineage(type: JavaType): readonly JavaType[] {
    if (isVariable(type)) return [...new Set(this.components(type).flatMap((bound) => this.lineage(bound)))];
    if (isArray(type)) return [...MARKERS, OBJECT];
    const name = raw(type);
    return this.lineages.get(name) ?? this.hooks.findClass(name)?.lineage ?? [name, OBJECT];
  }

  /**
   * The type arguments that a type gives a class above it, which are none if it is raw. The hooks do not tell, but in
   * the JDK a class compares with itself, and one with as many arguments as the class above passes them on.
   */
  knownArguments(type: JavaType, above: JavaType): JavaType[] | undefined {
    const own = this.components(type).find((each) => this.lineage(each).includes(above)) as JavaType;
    const [given, count] = [typeArguments(own), this.parameterCount(above)];
    if (count === 0 || (given.length === 0 && this.parameterCount(own) > 0)) return [];
    if (raw(own) === above) return given;
    if (above === COMPARABLE || above === ENUM) return raw(own) === ENUM ? given : [own];
    return given.length === count ? given : undefined;
  }

  argumentsAs(type: JavaType, above: JavaType): JavaType[] {
    const given = this.knownArguments(type, above);
    if (given === undefined) throw new BeyondSubset(`using ${shown(type)} as ${shown(above)} is not supported`);
    return given;
  }

  private variable(bounds: Bounds): JavaType {
    const name = this.fresh("#");
    this.variables.set(name, bounds);
    return name;
  }

  /** With a new variable for each wildcard (JLS 5.1.10). */
  capture(type: JavaType): JavaType {
    if (!type.includes("?") || isArray(type)) return type;
    const captured = typeArguments(type).map((argument) => {
      const { upper, lower } = boundsOf(argument);
      return argument[0] !== "?" || argument.includes("%") ? argument : this.variable({ upper: [upper], lower });
    });
    return parameterized(raw(type), captured);
  }

  intersection(parts: readonly JavaType[]): JavaType {
    if (parts.length < 2) return parts[0] ?? OBJECT;
    const name = this.intersections.get(parts.join("&")) ?? this.variable({ upper: parts, isIntersection: true });
    this.intersections.set(parts.join("&"), name);
    return name;
  }

  /** Without captures, as `var` takes it (JLS 4.10.5). */
  project(type: JavaType): JavaType {
    if (!type.includes("#")) return type;
    if (isArray(type)) return `${this.project(elementOf(type))}[]`;
    if (isVariable(type)) return this.intersection(this.boundsOf(type).upper.map((bound) => this.project(bound)));
    const projected = typeArguments(type).map((argument) => {
      const { upper, lower } = boundsOf(argument);
      if (this.project(argument[0] === "?" ? (lower ?? upper) : argument) === (lower ?? upper)) return argument;
      const [above, below] = [this.project(upper), lower && this.boundsOf(lower).lower];
      return above !== OBJECT ? `? extends ${above}` : below && !below.includes("#") ? `? super ${below}` : "?";
    });
    return parameterized(raw(type), projected);
  }

  /** As near as a source could spell it. */
  nameable(type: JavaType): JavaType {
    return this.project(type).replace(/#\d+/g, (variable) => this.erase(variable));
  }

  /** The least type above all of these references (JLS 4.10.4). Type arguments that differ are followed to `depth`. */
  join(all: readonly JavaType[], depth = 1): JavaType {
    const types = [...new Set(all)].filter((type) => type !== "null");
    if (types.length < 2) return types[0] ?? "null";
    const arrays = types.map((type) => this.components(type)[0]);
    if (arrays.every((type) => isArray(type) && isReference(elementOf(type))))
      return `${this.join(arrays.map(elementOf), depth)}[]`;
    const isNamed = (name: JavaType): boolean => this.isInterface(name) || this.hooks.findClass(name) !== undefined;
    const shared = this.lineage(types[0]).filter(
      (name) => isNamed(name) && types.every((type) => this.lineage(type).includes(name)),
    );
    // The first is the erasure: the class if there is one, and for javac `Serializable` comes before its peers.
    const rank = (name: JavaType): number => (!this.isInterface(name) ? 0 : name === MARKERS[0] ? 1 : 2);
    const nearest = shared
      .filter((name) => !shared.some((other) => other !== name && this.lineage(other).includes(name)))
      .sort((a, b) => rank(a) - rank(b));
    return this.intersection(nearest.map((name) => parameterized(name, this.joinArguments(types, name, depth))));
  }

  private joinArguments(types: readonly JavaType[], above: JavaType, depth: number): JavaType[] {
    const unknown = Array<JavaType>(this.parameterCount(above)).fill("?");
    const lists = types.map((type) => this.knownArguments(type, above) ?? unknown);
    if (lists.some((list) => list.length === 0)) return [];
    return lists[0].map((first, i) => {
      if (lists.every((list) => list[i] === first)) return first;
      const uppers = lists.map((list) => boundsOf(list[i]).upper);
      const upper = depth < 0 ? OBJECT : this.join(uppers, depth - 1);
      return upper === OBJECT ? "?" : `? extends ${upper}`;
    });
  }
}
