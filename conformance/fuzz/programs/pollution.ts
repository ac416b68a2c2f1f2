// Generic code whose values are not what their types say. Only javac's casts decide where that is noticed.
import { type Members, type Plan, runMethod, times, words } from "./words.js";

const VALUES = {
  String: '"s"',
  Integer: "7",
  Long: "8L",
  Double: "0.5",
  Boolean: "true",
  "int[]": "new int[1]",
  Cell: "new Cell()",
};
type Claimed = keyof typeof VALUES;

const MEMBERS = words(
  'static class Cell { int v = 3; public String toString() { return "cell"; } static int z() { return 1; } class In { } }',
  "static class Box<T> { T value; T[] all; Box(Object o) { value = (T) o; all = (T[]) new Object[] {o}; } T get() { return value; } }",
  "record Pair<T>(T first) { }",
  "static <T> T as(Object o) { return (T) o; } static <T> T same(T x) { return x; } static <T> int count(T... all) { return all.length; }",
  "static <T extends Number & Comparable<T>> int bounded(Box<T> box) { return box.get().compareTo(box.get()) + box.value.intValue(); }",
  'static void take(Object x) { p("object"); } static void spread(Object... x) { p("spread"); } static void loose(Comparable<?> x) { p("loose"); }',
);

/** Each has the type `@`. */
const SOURCES = [
  "box.get()",
  "box.value",
  "list.get(0)",
  "list.iterator().next()",
  "same(box.get())",
  "NAME.<@>as(o)",
  "new Pair<>(box).first().value",
  "((Supplier<@>) box::get).get()",
  "((Supplier<@>) () -> box.get()).get()",
  "((Box<? extends @>) box).get()",
  "(box.get())",
  "(o != null ? box.get() : box.value)",
  "(box.value = box.get())",
  "box.all[0]",
];

/** `#` stands for a source. */
const USES = [
  "Object x = #;",
  "@ x = #;",
  "var x = #;",
  "Object x; x = #;",
  "take(#);",
  "spread(#, 1);",
  "count(#);",
  "same(#);",
  "take((Object) #);",
  "take((@) #);",
  'take("" + #);',
  "p(# == null);",
  "p(# instanceof Object);",
  "p(# instanceof @ x);",
  "#.hashCode();",
  "p(#.getClass().getName());",
  "Object[] x = {#};",
  "@[] x = {#};",
  "Object x = o == null ? 1 : #;",
  "Object x = switch (1) { default -> #; };",
  "synchronized (#) { }",
  "list.add(#);",
  "new Box<@>(1).value = #;",
  "Supplier<Object> x = () -> #; x.get();",
  "Supplier<@> x = () -> #; x.get();",
  "IntSupplier x = #::hashCode;",
  "switch (#) { case Object x -> take(x); }",
  "for (Object x : list) take(x);",
  "for (@ x : list) take(x);",
  "for (var x : list) { }",
  "list.forEach(x -> take(x));",
  "list.forEach(NAME::take);",
  "box.get();",
  "if (new Pair<@>(as(o)) instanceof Pair<@>(var x)) take(x);",
  "if (((Pair<@>) (Pair) new Pair<>(o)) instanceof Pair<@>(Object x)) take(x);",
];
const NUMBER_USES = [
  "double x = #;",
  "p(# + 1);",
  "p(-#);",
  "p(# > 0);",
  "Number x = #;",
  "loose(#);",
  "p(#.intValue());",
  "box.value++;",
  "box.value += 1;",
  "p((double) #);",
  "p(bounded(box));",
  "for (double x : list) p(x);",
  "p(o == null ? 0 : #);",
];
const OWN_USES: Record<Claimed, readonly string[]> = {
  String: [
    "p(#.length());",
    "CharSequence x = #;",
    "loose(#);",
    'switch (#) { case "s": p(1); }',
    'String x = ""; x += #;',
  ],
  Integer: [...NUMBER_USES, "p(new int[#].length);", "switch (#) { case 7: p(1); }"],
  Long: NUMBER_USES,
  Double: NUMBER_USES,
  Boolean: ["if (#) p(1);", "p(!#);", "p(# ? 1 : 2);"],
  "int[]": ["p(#.length);", "p(#[0]);", "#[0]++;", "for (int x : #) p(x);", "#.clone();"],
  Cell: ["p(#.v);", '#.v = n("value", 1);', "p(#.z());", "#.new In();"],
};

export function pollution({ dice, name }: Plan): Members {
  const types = Object.keys(VALUES) as Claimed[];
  const trial = (): string => {
    const claimed = dice.pick(types);
    const use = dice.pick(dice.chance(0.6) ? USES : OWN_USES[claimed]).replace("#", dice.pick(SOURCES));
    const setUp = `Object o = ${VALUES[dice.chance(0.15) ? claimed : dice.pick(types)]}; Box<@> box = new Box<>(o); List<@> list = new ArrayList<>(); ((List) list).add(o);`;
    return `${setUp} ${use} p("done");`.replaceAll("@", claimed).replaceAll("NAME", name);
  };
  return { near: [MEMBERS, runMethod(times(6, trial))] };
}
