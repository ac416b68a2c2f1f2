// What the runtime takes beyond Java's own overloads, which the manifest gives.
//
// A key is a class and one or more JavaScript names of its members. Each form lists the parameters as a JVM descriptor
// does. Beside Java's types there are `Lbigint;`, `Lundefined;`, `Lindex;`, `LsafeInteger;`, and
// `Lobject;` for any object.
const CONTEXT = "Ljava/math/MathContext;";
const SIZED = ["", "I"];

export const EXTRA_FORMS: Readonly<Record<string, readonly string[]>> = {
  // `Array.from(values, Integer.valueOf)` adds an index.
  "java/lang/Byte.valueOf": ["BLindex;"],
  "java/lang/Short.valueOf": ["SLindex;"],
  "java/lang/Integer.valueOf": ["ILindex;"],
  "java/lang/Long.valueOf": ["JLindex;"],
  "java/io/PrintStream.<init>": ["Ljava/lang/Runnable;", "Ljava/lang/Runnable;Ljava/lang/Runnable;"],
  "java/lang/Throwable.<init>": ["Lundefined;Ljava/lang/Throwable;"],
  "java/math/BigInteger.<init> valueOf": ["Lbigint;"],
  "java/math/BigDecimal.<init>": SIZED.flatMap((scale) => [`Lbigint;${scale}`, `Lbigint;${scale}${CONTEXT}`]),
  "java/math/BigDecimal.valueOf": ["J", "Lbigint;", "Lbigint;I"],
  "java/math/BigDecimal.valueOfLong": ["Lbigint;"],
  // With a number for the divisor, the result is a number.
  "java/lang/Math.floorModLong ceilModLong": ["JLsafeInteger;"],
  "java/lang/StrictMath.floorModLong ceilModLong": ["JLsafeInteger;"],
  // The manifest's templates for these pass the argument through a function.
  "java/util/PriorityQueue.<init>": ["Ljava/util/Collection;"],
  "java/util/TreeMap.<init>": ["Ljava/util/Map;"],
  "java/util/TreeSet.<init>": ["Ljava/util/Collection;"],
  // An enum's JavaScript class stands for its Class.
  "java/util/EnumMap.<init>": ["Ljava/lang/Object;"],
  "java/util/EnumSet.noneOf allOf": ["Ljava/lang/Object;"],
  // Other libraries take a modulus and a probability here, which must not be ignored.
  "java/math/BigInteger.pow": ["ILundefined;"],
  "java/util/random/RandomGenerator.nextBoolean": ["Lundefined;"],
  "java/util/Collections.shuffle": ["Ljava/util/List;Lobject;"],
};

/** Conditions, on a member's own parameters, under which it is called by its own class and needs no check. */
export const OWN_CALLS: Readonly<Record<string, string | undefined>> = {
  "java/math/BigDecimal.<init>": 'first === FIELDS || typeof first === "string" && second === undefined',
  "java/math/BigInteger.<init>": 'typeof first === "bigint" && second === undefined',
};

/** The classes that Java has no counterpart of, by module. `static` comes before the names of static methods. */
export const OWN_CLASSES: Readonly<Record<string, Readonly<Record<string, string>>>> = {
  "primitives/Int64": {
    "static fromInt": "I",
    "static fromDouble": "D",
    "shiftLeft shiftRight shiftRightUnsigned": "I",
  },
  "primitives/Int64Array": { "<init>": "I", get: "I", set: "IJ" },
};

/** The methods of `Int64` that take a `long`. */
export const LONG_OPERATORS: readonly string[] =
  "add subtract multiply divide remainder and or xor equals compareTo lessThan lessThanOrEqual greaterThan greaterThanOrEqual".split(
    " ",
  );

/** The members that read a `long` as `Int64.from` does, so that a whole number beyond 2^53 passes. */
export const READS_ANY_LONG: RegExp =
  /^(com\/google\/|java\/math\/|java\/lang\/Long\.(valueOf|<init>)|java\/util\/(Random|SplittableRandom|random\/RandomGenerator|Arrays|Objects|OptionalLong|\w+SummaryStatistics|stream\/\w+)\.)/;

/** The members that take a JavaScript array of the values for an array of primitives. */
export const READS_PLAIN_ARRAYS: RegExp = /^com\/google\//;
