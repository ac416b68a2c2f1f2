import { type Outcome, readBuiltin } from "../../codegen-hooks/transpiler/index.js";
import { emitScript } from "../../codegen-hooks/transpiler/output/index.js";
import { readWithJavac } from "../../codegen-hooks/transpiler/read/javac/index.js";
import type { Tree } from "../../codegen-hooks/transpiler/tree/declarations.js";
import { runProgram } from "../replay/program.js";
import { LONG_FORMS, type LongForm } from "../run/programs.js";
import { agree, type Compiler, CRASHED, type JavaFile, outcomes, REFUSED } from "./outcomes.js";
import type { Recorded } from "./recording.js";

export interface Disagreement {
  readonly source: string;
  readonly form: LongForm;
  readonly expected: string;
  readonly actual: string;
}

export type Reader = (files: readonly JavaFile[]) => Outcome<Tree>;

export function readerNamed(name: "builtin" | "javac", jdk?: string): Reader {
  return name === "builtin" ? (files) => readBuiltin(files) : (files) => readWithJavac(files, { jdk });
}

/** Both forms of `long` start from the same tree. */
function remembering(read: Reader): Reader {
  const known = new Map<string, Outcome<Tree>>();
  return (files) => {
    const key = files.map(({ content }) => content).join();
    const outcome = known.get(key) ?? read(files);
    known.set(key, outcome);
    return outcome;
  };
}

function transpiler(read: Reader, longs: LongForm): Compiler {
  return async (files) => {
    try {
      const tree = read(files);
      const { problems, result } = tree.problems ? tree : emitScript(tree.result, { longs });
      if (problems !== undefined) return { errors: problems };
      const { stdout, fault } = runProgram(result);
      return fault === undefined ? { output: stdout } : { crash: fault };
    } catch (error) {
      return { crash: `the transpiler throws ${error}` };
    }
  };
}

/** Transpiles and runs the cases in both forms of `long`. Those on which javac itself crashed have nothing to match. */
export async function disagreements(
  recorded: readonly Recorded[],
  reader: Reader = readerNamed("builtin"),
): Promise<Disagreement[]> {
  const judged = recorded.filter(([, expected]) => !expected.startsWith(CRASHED));
  // Kept apart, the ill-typed cases do not make the others be transpiled twice.
  const groups = [true, false].map((runs) => judged.filter(([, expected]) => expected.startsWith(REFUSED) !== runs));
  const found: Disagreement[] = [];
  const read = remembering(reader);
  for (const form of LONG_FORMS) {
    for (const cases of groups) {
      const actual = await outcomes(
        cases.map(([source]) => source),
        transpiler(read, form),
      );
      cases.forEach(([source, expected], i) => {
        if (!agree(expected, actual[i])) found.push({ source, form, expected, actual: actual[i] });
      });
    }
  }
  return found;
}
