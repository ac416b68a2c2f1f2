// The two files around some whole programs. A program is a class on one line of each, and prints one line.
import type { Scaffold } from "../outcomes.js";
import type { Members } from "./words.js";

/** Parts a program's line in the one file from its line in the other. */
const DIVIDER = " /* far */ ";
const IMPORTS = "import java.util.*; import java.util.function.*; import static near.Trace.*;";

/** `p` prints, `n` and `s` print in the midst of an expression, and `e` prints an exception with its causes. */
const TRACE = `package near;
public class Trace {
  static final StringBuilder line = new StringBuilder();
  public static class Fault extends RuntimeException { public Fault(String message) { super(message); } }
  public static void p(Object x) { line.append(x).append(';'); }
  public static int n(String place, int x) { p(place); return x; }
  public static String s(String place) { p(place); return place; }
  public static int fail(String place) { throw new Fault(place); }
  public static void e(Throwable t) {
    p(t instanceof Fault ? "Fault " + t.getMessage() : t.getClass().getName());
    if (t.getCause() != null && !(t instanceof NoClassDefFoundError)) e(t.getCause());
  }
  static void end() { System.out.println(line); line.setLength(0); }
}`;

export function programCase(name: string, { near, far = [] }: Members): string {
  return [near, far].map((members) => `public static class ${name} { ${members.join(" ")} }`).join(DIVIDER);
}

export function isProgram(source: string): boolean {
  return source.includes(DIVIDER);
}

export function classOf(source: string): string {
  return (/class (\w+)/.exec(source) as string[])[1];
}

export const PROGRAMS: Scaffold = {
  sources(cases) {
    const [near, far] = [0, 1].map((side) => cases.map((source) => source.split(DIVIDER)[side]));
    const calls = near.map((source) => `${classOf(source)}.run(); end();`);
    const main = `public static void main(String[] args) { ${calls.join(" ")} }`;
    return [
      {
        path: "near/Cases.java",
        content: [`package near; ${IMPORTS} public class Cases {`, ...near, main, "}"].join("\n"),
      },
      { path: "far/Far.java", content: [`package far; ${IMPORTS} public class Far {`, ...far, "}"].join("\n") },
      { path: "near/Trace.java", content: TRACE },
    ];
  },
  caseAt: ({ path, line }) => (path.endsWith("Trace.java") ? -1 : line - 2),
};
