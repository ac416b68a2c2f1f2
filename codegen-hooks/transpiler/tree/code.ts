// The statements and expressions of the typed tree. Widening, boxing and the folding of constants are not in it: the
// hooks derive them from the types. Nor are the casts that erasure implies, which follow from a `key` and a `type`.
import type { GenericType, Key, Position, Span, Type } from "./types.js";

export interface Variable {
  /** No other variable of the unit has it. */
  id: number;
  /** `_` if it has none. */
  name: string;
  type: Type;
  /** Present if the source spells a type that differs from `type`. */
  generic?: GenericType;
  /** The source says so. */
  isFinal?: true;
  /** Only passes set these. `code` is its name in the output, which no Java name can be. */
  code?: string;
  isHoisted?: true;
}

interface Typed<Kind extends string> {
  kind: Kind;
  /** The erasure of the static type: `java.lang.String` for `names.get(0)`. */
  type: Type;
  /** Where a message about it points. */
  at: Position;
}

export interface Literal extends Typed<"literal"> {
  /**
   * A string itself, `true`, `false` or `null`. An integer or a `char` is in decimal, with its sign. A `float` or a
   * `double` is any text from which JavaScript's `Number` reads exactly its value.
   */
  value: string;
}

export interface Local extends Typed<"local"> {
  id: number;
  /** Only passes set these. `constant` is the value of a constant variable. */
  constant?: Literal;
  isNonNull?: true;
}

/** The instance of `type`, which is the class that the code is in, or one around it. */
export type This = Typed<"this">;

export interface FieldAccess extends Typed<"field"> {
  key: Key;
  isStatic?: true;
  /** An implicit receiver and `super` are a `this`. A static field has one only if the source evaluates one. */
  receiver?: Expression;
  /** If it is a constant variable outside the units. */
  constant?: Literal;
  /** The source names it without `this.` or any other receiver. */
  isSimpleName?: true;
}

/** What is passed to a method or a constructor. Spelled-out varargs are already in an `array`. */
export interface Invocation {
  key: Key;
  args: Expression[];
  /** The erased parameter types once type arguments are put in, if they differ from those of `key`. */
  parameters?: Type[];
}

/** The `clone()` of an array has the key of `Object`'s. */
export interface Call extends Typed<"call">, Invocation {
  isStatic?: true;
  /** As for a field. */
  receiver?: Expression;
  /** For `super.f()`, `Face.super.f()` and `Outer.super.f()`: the direct supertype to look in. */
  superType?: Type;
}

/** An anonymous class has a constructor that passes its parameters up. The first is any outer instance of `a.new B() {}`. */
export interface New extends Typed<"new">, Invocation {
  /** For an inner member class, written or implied. */
  outer?: Expression;
}

/** `new int[a][b][]` */
export interface NewArray extends Typed<"newArray"> {
  lengths: Expression[];
}

/** `{a, b}` and `new int[] {a, b}` */
export interface ArrayOf extends Typed<"array"> {
  elements: Expression[];
}

export interface Element extends Typed<"element"> {
  array: Expression;
  index: Expression;
}

export interface Length extends Typed<"length"> {
  array: Expression;
}

/** A minus sign before an `int` or `long` literal may be a part of the literal. */
export interface Unary extends Typed<"unary"> {
  operator: "+" | "-" | "~" | "!";
  operand: Expression;
}

export interface Update extends Typed<"update"> {
  operator: "++" | "--";
  isPostfix?: true;
  target: Expression;
}

/** `a + b - c` is one chain, applied from the left, so that thousands of terms do not nest. */
export interface Binary extends Typed<"binary"> {
  first: Expression;
  rest: { operator: string; operand: Expression; at: Position; identity?: StringIdentity }[];
}

/** Only passes set it, for `==` on strings: the literals that can reach it, and whether nothing else can. */
export interface StringIdentity {
  literals: string[];
  isCertain: boolean;
}

export interface Assign extends Typed<"assign"> {
  /** `=`, `+=` and so on. */
  operator: string;
  target: Expression;
  value: Expression;
}

/** Where Java converts each arm to a target type, that is its `type`. */
export interface Conditional extends Typed<"conditional"> {
  test: Expression;
  whenTrue: Expression;
  whenFalse: Expression;
}

/** Kept only around a conditional or a switch, whose rounding they decide. */
export interface Parenthesized extends Typed<"parenthesized"> {
  operand: Expression;
}

/** A cast to an intersection is one cast for each bound, with the first bound outermost. */
export interface Cast extends Typed<"cast"> {
  operand: Expression;
  /** Present if it differs from `type`. */
  generic?: GenericType;
  /** Only passes set it: the cast cannot fail. */
  isKnown?: true;
}

/** A plain `instanceof` has a pattern without a variable. */
export interface InstanceOf extends Typed<"instanceOf"> {
  operand: Expression;
  pattern: Pattern;
}

/** `_` alone has the type of its component. */
export interface Pattern {
  type: Type;
  variable?: Variable;
  /** For a record pattern. A component's `type` is its erasure once the record's type arguments are put in. */
  components?: { accessor: Key; type: Type; pattern: Pattern }[];
}

export interface ClassLiteral extends Typed<"class"> {
  of: Type;
}

/** A method reference too, as the lambda that makes its call. `type` is the functional interface. */
export interface Lambda extends Typed<"lambda"> {
  /** The other interfaces of an intersection. */
  markers?: Type[];
  /** The abstract methods that it implements: more than one if the interface inherits the same method twice. */
  methods: Key[];
  /** These and `result` have their types once type arguments are put in. */
  parameters: Variable[];
  result: Type;
  /** An expression becomes a `return`, or an expression statement. */
  body: Statement[];
  /** The receiver of `value::method`, unless it is `this`. It is evaluated at once, and must not be null. */
  bound?: { variable: Variable; value: Expression };
  /** Only passes set it: the variables that it uses, and that may be assigned again after it is made. */
  copies?: Variable[];
}

export interface Case extends Span {
  /** Constant expressions, `null`, or the fields that are an enum's constants. */
  labels: Expression[];
  patterns?: Pattern[];
  guard?: Expression;
  isDefault?: true;
  /** It has an arrow, and does not fall through. Its expression becomes a `yield`, or an expression statement. */
  isRule?: true;
  /** A rule's block gives its statements. */
  body: Statement[];
}

export interface Cases {
  selector: Expression;
  cases: Case[];
}

/** Its `type` is chosen as a conditional's is. */
export interface SwitchExpression extends Typed<"switchExpression">, Cases {
  end: Position;
}

/** Only passes make it: `first` is evaluated for its effects. */
export interface Sequence extends Typed<"sequence"> {
  first: Expression[];
  value: Expression;
}

/** Only passes make it: the value, or a `NullPointerException`. */
export interface NonNull extends Typed<"nonNull"> {
  operand: Expression;
}

/** Only passes make it: initializes the class `of`. */
export interface Initialize extends Typed<"initialize"> {
  of: Type;
}

/** Only passes make it: a string that is no literal, on its way to an `==` that these literals reach too. */
export interface Computed extends Typed<"computed"> {
  operand: Expression;
  literals: string[];
}

export type Expression =
  | Literal
  | Local
  | This
  | FieldAccess
  | Call
  | New
  | NewArray
  | ArrayOf
  | Element
  | Length
  | Unary
  | Update
  | Binary
  | Assign
  | Conditional
  | Parenthesized
  | Cast
  | InstanceOf
  | ClassLiteral
  | Lambda
  | SwitchExpression
  | Sequence
  | NonNull
  | Initialize
  | Computed;

interface Step<Kind extends string> extends Span {
  kind: Kind;
}

/** An empty statement, the declaration of a local class, and an `assert`, which the JVM skips, are left out. */
export interface Block extends Step<"block"> {
  statements: Statement[];
}

export interface Declare extends Step<"declare"> {
  declarators: { variable: Variable; value?: Expression }[];
}

export interface Evaluate extends Step<"evaluate"> {
  value: Expression;
}

/** An implicit one has an empty span. An enum's calls `java/lang/Enum.<init>()V`. */
export interface ConstructorCall extends Step<"constructorCall">, Invocation {
  /** If the superclass is an inner member class: its outer instance, written or implied. */
  outer?: Expression;
  /** Only passes set it: the fields that have their values before the superclass's constructor runs. */
  early?: { key: Key; value: Local }[];
}

/** Here and in loops, a body without braces is a block with the span of its statement. */
export interface If extends Step<"if"> {
  test: Expression;
  whenTrue: Block;
  whenFalse?: Block | If;
}

export interface While extends Step<"while" | "do"> {
  test: Expression;
  body: Block;
}

export interface For extends Step<"for"> {
  start: (Declare | Evaluate)[];
  test?: Expression;
  update: Expression[];
  body: Block;
}

export interface ForEach extends Step<"forEach"> {
  variable: Variable;
  /** An array or an `Iterable`. */
  source: Expression;
  /** The erased type of what `source` gives. */
  element: Type;
  body: Block;
}

export interface Labelled extends Step<"labelled"> {
  label: string;
  body: Statement;
}

export interface Jump extends Step<"break" | "continue"> {
  label?: string;
}

export interface Return extends Step<"return"> {
  value?: Expression;
}

export interface Exit extends Step<"throw" | "yield"> {
  value: Expression;
}

export interface Switch extends Step<"switch">, Cases {}

export interface Catch {
  types: Type[];
  variable: Variable;
  body: Block;
}

export interface Try extends Step<"try"> {
  /** One that only names a variable or a field gets a variable `_`. `close` is the method that closes it. */
  resources?: { variable: Variable; value: Expression; close: Key }[];
  body: Block;
  catches: Catch[];
  finally?: Block;
}

export interface Synchronized extends Step<"synchronized"> {
  lock: Expression;
  body: Block;
}

export type Statement =
  | Block
  | Declare
  | Evaluate
  | ConstructorCall
  | If
  | While
  | For
  | ForEach
  | Labelled
  | Jump
  | Return
  | Exit
  | Switch
  | Try
  | Synchronized;
