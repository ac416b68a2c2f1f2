import type { Constant, Fragment, Import, JavaType, Operand } from "./Fragment.js";
import type { Callee } from "./rules/members.js";
import type { Member } from "./rules/memberTable.js";
import type { Overload } from "./rules/overloads.js";
import type { Lowered, Slot } from "./rules/statements.js";
import type { ClassDeclaration } from "./types/ClassTable.js";

/** What is known of code of your own. */
export interface Traits {
  readonly precedence?: number;
  /** It is a name whose value never changes, such as `this` or a class. */
  readonly fixed?: boolean;
  readonly nonNull?: boolean;
  readonly constant?: Constant;
}

export interface ClassFacts {
  readonly kind: "concrete" | "abstract" | "interface";
  readonly typeParameterCount: number;
  /** The class itself, and then all its supertypes. */
  readonly lineage: readonly JavaType[];
}

/** Java's expressions as TypeScript. Every hook throws `JavaTypeError` for what Java would not compile. */
export interface Hooks {
  // Values

  /** Any literal, as Java source. Pass a minus sign with the number after it: `-2147483648`. */
  literal(source: string): Fragment;
  constant(type: JavaType, value: Constant): Fragment;
  defaultValue(type: JavaType): Fragment;
  /** Code of your own. A `long` is an `Int64`. */
  expression(type: JavaType, code: string, traits?: Traits): Fragment;
  /** The same value, known not to be null. It cannot be assigned. */
  assumeNonNull(value: Operand): Fragment;
  /** A local variable or parameter, declared with `declare` or `slots`. It can be assigned. */
  local(type: JavaType, name: string): Fragment;
  /** A field of a class of yours, declared with `slots`. It can be assigned. `first` runs just before each access. */
  property(owner: Operand, type: JavaType, name: string, first?: Operand): Fragment;
  /** The same place, where erasure lets it hold another class: what `+=` or `++` reads from it is cast. */
  checkedPlace(place: Operand): Fragment;

  // Operators and conversions

  /** `+`, `-`, `~` or `!` */
  unary(operator: string, operand: Operand): Fragment;
  binary(operator: string, left: Operand, right: Operand): Fragment;
  conditional(condition: Operand, whenTrue: Operand, whenFalse: Operand): Fragment;
  /** TypeScript is told `declared`, if that is another type: `?` is `any`. */
  cast(type: JavaType, value: Operand, declared?: JavaType): Fragment;
  /** A reference as one of `type`, on your word and without a check. TypeScript is told `declared`, if you give it. */
  assumeType(type: JavaType, value: Operand, declared?: JavaType): Fragment;
  classLiteral(type: JavaType): Fragment;
  /** Parentheses in the Java source. They add no text, but decide whether javac rounds the arms of a `?:`. */
  parenthesized(value: Operand): Fragment;
  /** Assignment conversion: widening, boxing, unboxing, and the narrowing of constants. */
  convert(type: JavaType, value: Operand): Fragment;
  instanceOf(value: Operand, type: JavaType): Fragment;
  /** `=`, `+=`, `>>>=` and so on. The target is a `local`, a `property` or an `element`. */
  assign(operator: string, target: Operand, value: Operand): Fragment;
  prefix(operator: "++" | "--", target: Operand): Fragment;
  postfix(operator: "++" | "--", target: Operand): Fragment;
  /** `==` on references, where it does no harm that equal strings are the same in JavaScript. */
  same(left: Operand, right: Operand): Fragment;
  /** Evaluates `first` for its effects, and then gives `value`. */
  thereafter(first: Operand, value: Operand): Fragment;
  /** The value, or a `NullPointerException`. */
  requireNonNull(value: Operand): Fragment;
  /** Evaluates `value` once, for code that uses it many times and assigns to nothing that it reads. */
  reuse(value: Operand, use: (value: Fragment) => Fragment): Fragment;

  // Switch

  /** What to put in JavaScript's `switch`. */
  switchSelector(selector: Operand): Fragment;
  /** What to put after `case`: a constant, or the field of an enum. Duplicates have the same `constant`. */
  caseLabel(selectorType: JavaType, label: Operand): Fragment;
  /** Types a `switch` expression. `build` gets the results converted, and runs again if a target type changes them. */
  switchExpression(
    results: readonly Operand[],
    build: (results: readonly Fragment[], type: JavaType) => Fragment,
  ): Fragment;

  // Arrays

  /** `new int[a][b][]` is `newArray("int[][][]", [a, b])`. */
  newArray(type: JavaType, lengths: readonly Operand[]): Fragment;
  arrayOf(type: JavaType, elements: readonly Operand[]): Fragment;
  /** It can be assigned. A store is checked against the array's class, or against `actual` if you give one. */
  element(array: Operand, index: Operand, actual?: JavaType): Fragment;
  arrayLength(array: Operand): Fragment;

  // Members

  /** A method of the runtime, on a receiver or on a class. */
  call(target: Operand | JavaType, name: string, args: readonly Operand[]): Fragment;
  /** A generic class without type arguments has them inferred, as with `<>`. */
  construct(type: JavaType, args: readonly Operand[]): Fragment;
  field(type: JavaType, name: string): Fragment;
  /** Any member of the manifest. The receiver is the first operand. */
  member(key: string, operands?: readonly Operand[]): Fragment;
  /**
   * A member of the runtime that your compiler has resolved. `key` may name any class that declares it, and types are
   * erased: varargs are in their array, and the result is of the key's type, still to be cast.
   */
  resolved(key: string, args: readonly Operand[], receiver?: Operand): Fragment;
  /** What `resolved` would use on a receiver of the type `through`. */
  lookUp(key: string, through?: JavaType): Member | undefined;
  /** `super(...)` for a resolved constructor of the runtime, or the same arguments for another `callee`. */
  superCall(key: string, args: readonly Operand[], callee?: string): Fragment;
  /** What a class declares or inherits from the runtime under this name. Constructors are `<init>`. */
  members(type: JavaType, name: string): readonly Member[];
  /** Chooses an overload. The arguments come back converted, with any varargs in their array. */
  resolve<T extends Overload>(
    name: string,
    overloads: readonly T[],
    args: readonly Operand[],
  ): { overload: T; args: Fragment[] };
  /** The arguments of `super(...)` in a subclass of one of the runtime's classes. */
  superArguments(type: JavaType, args: readonly Operand[]): Fragment[];
  /** Calls code of your own, with arguments that `resolve` gave. */
  invoke(callee: Callee, args: readonly Operand[], receiver?: Operand): Fragment;

  // Classes and types

  declareClass(declaration: ClassDeclaration): void;
  findClass(type: JavaType): ClassFacts | undefined;
  isSubtype(type: JavaType, supertype: JavaType): boolean;
  commonSupertype(types: readonly JavaType[]): JavaType;
  /** The type arguments that `type` gives one of its supertypes. A raw type gives none. */
  typeArgumentsAs(type: JavaType, supertype: JavaType): JavaType[];
  /** What the runtime's own tests take for the type, if they can test for it. */
  typeToken(type: JavaType): string | undefined;
  /** The class as a TypeScript type, with its arguments, for `extends` and `implements`. */
  classType(type: JavaType): string;
  /** The class as a JavaScript value, for `extends`. */
  classCode(type: JavaType): string | undefined;
  /** Whether a subclass of `type` finds this property taken, on its instances or on itself. */
  inheritsProperty(type: JavaType, name: string, isStatic: boolean): boolean;
  /** The JavaScript names of the methods that one of the runtime's classes declares itself, with and without a body. */
  methodsOf(type: JavaType): { abstract: string[]; concrete: string[] };
  /** Like `: Int32Array`. It is empty for JavaScript. */
  annotation(type: JavaType): string;

  // Statements, functions and modules

  /** The statements for an expression whose value is not used. */
  statements(value: Operand): string[];
  /** For `if`, `throw` and the like: it reads better than `code` when there are temporaries. */
  lower(value: Operand): Lowered;
  /**
   * Declares a local variable, with `let` unless it is `final`. Without `initial` it has Java's default.
   * TypeScript is told `declared`, if you give it.
   */
  declare(type: JavaType, name: string, initial?: Operand, isFinal?: boolean, declared?: JavaType): string[];
  /** The parameters or properties that hold a value: two for a `long` in words. `initial` must need no temporaries. */
  slots(type: JavaType, name: string, initial?: Operand): Slot[];
  /** With `words`, for a function that is invoked with `words`. */
  returnStatements(type: JavaType, value: Operand, words?: boolean): string[];
  /** Gives the lines that `translate` makes for a function's body, after the declaration of their temporaries. */
  inFunction(translate: () => readonly string[]): string[];
  /** Gives what `translate` makes of a loop. There, `long` products and quotients in words are longer and faster. */
  inLoop<T>(translate: () => T): T;
  /** Lets later code use the same temporaries again. Call it between statements. */
  releaseTemporaries(): void;
  /** One of the manifest's `snippets`, filled with code. */
  snippet(name: string, ...operands: string[]): string;
  /** A Java name as a JavaScript variable, class or label, which collides with no keyword, import or temporary. */
  variableName(javaName: string): string;
  propertyName(javaName: string): string;
  /** The names that code uses, other than as properties. */
  namesIn(code: string): Set<string>;
  importsOf(code: string): Import[];
  /** The imports and type aliases that a module with this code needs at its top, one to a line. */
  header(code: string): string[];
}
