import { compileProgram } from "../../codegen-hooks/transpiler/index.js";
import { runProgram } from "../replay/program.js";
import { LONG_FORMS, type LongForm } from "../run/programs.js";
import { agree, type Compiler, CRASHED, outcomes, REFUSED } from "./outcomes.js";
import type { Recorded } from "./recording.js";
import { MAIN_CLASS } from "./scaffold.js";

export interface Disagreement {
  readonly source: string;
  readonly form: LongForm;
  readonly expected: string;
  readonly actual: string;
}

function transpiler(longs: LongForm): Compiler {
  return async (content) => {
    try {
      const { problems, result } = compileProgram([{ path: `${MAIN_CLASS}.java`, content }], { longs });
      if (result === undefined) return { errors: problems.map(({ line, message }) => ({ line, cause: message })) };
      const { stdout, fault } = runProgram(result);
      return fault === undefined ? { output: stdout } : { crash: fault };
    } catch (error) {
      return { crash: `the transpiler throws ${error}` };
    }
  };
}

/** Transpiles and runs the cases in both forms of `long`. Those on which javac itself crashed have nothing to match. */
export async function disagreements(recorded: readonly Recorded[]): Promise<Disagreement[]> {
  const judged = recorded.filter(([, expected]) => !expected.startsWith(CRASHED));
  // Kept apart, the ill-typed cases do not make the others be transpiled twice.
  const groups = [true, false].map((runs) => judged.filter(([, expected]) => expected.startsWith(REFUSED) !== runs));
  const found: Disagreement[] = [];
  for (const form of LONG_FORMS) {
    for (const cases of groups) {
      const actual = await outcomes(
        cases.map(([source]) => source),
        transpiler(form),
      );
      cases.forEach(([source, expected], i) => {
        if (!agree(expected, actual[i])) found.push({ source, form, expected, actual: actual[i] });
      });
    }
  }
  return found;
}
