// Java's declared types as TypeScript's.
import type { Variable } from "../tree/code.js";
import type { Class, Method, TypeParameter } from "../tree/declarations.js";
import { erased, OBJECT } from "../tree/keys.js";
import type { GenericType, Type } from "../tree/types.js";
import type { Context } from "./Context.js";

const VARIABLE = /#[^,<>[]+/g;

/** The type variables that TypeScript knows at some place. Classes are not nested in the output, so fewer than Java. */
export class TypeScope {
  /** What each variable stands for: itself, or what a subclass gives it. */
  private readonly bindings: Map<string, GenericType>;
  /** The types that they erase to. */
  private readonly erasures = new Set<Type>();

  constructor(
    private readonly context: Context,
    visible: readonly TypeParameter[],
    inherited: readonly [string, GenericType][] = [],
  ) {
    this.bindings = new Map([...inherited, ...visible.map(({ name }): [string, string] => [name, name])]);
    for (const { bounds } of visible) this.erasures.add(erased(bounds[0] ?? OBJECT));
  }

  /** For a member of `owner`, as it is seen from `through`, which is that class or one below it. */
  static of(context: Context, owner: Class, method?: Method, through: Class = owner): TypeScope {
    const own = method?.typeParameters ?? [];
    if (method?.isStatic) return new TypeScope(context, own);
    if (through === owner) return new TypeScope(context, [...owner.typeParameters, ...own]);
    const given = context.hooks.typeArgumentsAs(selfType(through), owner.type);
    const outer = new TypeScope(context, through.typeParameters);
    const isShadowed = (type: GenericType): boolean => own.some(({ name }) => type.match(VARIABLE)?.includes(name));
    const bindings = given.map((type, i): [string, GenericType] => [
      owner.typeParameters[i].name,
      isShadowed(type) ? "?" : outer.known(type),
    ]);
    return new TypeScope(context, own, bindings);
  }

  /** The type with `?` for each variable that is not known here. */
  known(type: GenericType): GenericType {
    return type.includes("#") ? type.replace(VARIABLE, (name) => this.bindings.get(name) ?? "?") : type;
  }

  /** What to tell TypeScript of a value whose type has been erased, and might have been a variable. */
  ofErased(type: Type): GenericType {
    return this.erasures.has(type.replaceAll("[]", "")) ? "?" : type;
  }

  annotation(type: Type, generic: GenericType = type): string {
    return this.context.hooks.annotation(this.known(generic));
  }

  ofVariable({ type, generic }: Variable): string {
    return this.annotation(type, generic);
  }

  /** Like `<T extends Shape>`, or empty. */
  declaration(parameters: readonly TypeParameter[]): string {
    if (parameters.length === 0 || !this.context.isTyped) return "";
    const typeOf = (type: GenericType): string => this.annotation(type).slice(2);
    const texts = parameters.map(({ name, bounds }) => {
      const types = bounds.map(typeOf).filter((text) => text !== "unknown" && text !== "any");
      const parts = types.map((text) => (types.length > 1 && text.includes("|") ? `(${text})` : text));
      return typeOf(name) + (parts.length === 0 ? "" : ` extends ${parts.join(" & ")}`);
    });
    return `<${texts.join(", ")}>`;
  }
}

/** The type of `this`. */
export function selfType({ type, typeParameters }: Class): GenericType {
  return typeParameters.length === 0 ? type : `${type}<${typeParameters.map(({ name }) => name).join()}>`;
}

/** For a call. Java has checked the types, and TypeScript would infer others. */
export function anyArguments(context: Context, parameters: readonly TypeParameter[]): string {
  return parameters.length === 0 ? "" : context.typed(`<${parameters.map(() => "any").join(", ")}>`);
}
