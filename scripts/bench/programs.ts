// The suite `programs`: whole Java programs, through our transpiler, HotSpot, J2CL and TeaVM.
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { formatProblem, transpile } from "../../codegen-hooks/transpiler/index.js";
import type { Engine } from "../../conformance/hosts/engines.js";
import type { Jdk } from "../../codegen-hooks/jdk/findJdk.js";
import { stockJ2cl, teaVm } from "./compilers.js";
import { type Group, OURS, type Row, type Sampler } from "./harness.js";
import { HOTSPOT, hotSpot } from "./hotSpot.js";
import { LONG_HEAVY, OTHERS, programFile, SCALE } from "./programSources.js";
import { prepareProcess, WORK_FOLDER } from "./remote.js";

const WARM_UP_MILLISECONDS = 500;
/** As when results are recorded, this makes `Math` give `StrictMath`'s results, so that all do the same work. */
const PORTABLE_MATH = ["-XX:+UnlockDiagnosticVMOptions", "-XX:-UseLibmIntrinsic"];

/** What `strictfp transpile --longs words` writes. */
function transpiled(name: string): string {
  const path = programFile(name);
  const { problems, result } = transpile([{ path, content: readFileSync(path) }], { longs: "words" });
  if (result === undefined) throw new Error(problems.map(formatProblem).join("\n"));
  const folder = join(WORK_FOLDER, name);
  mkdirSync(folder, { recursive: true });
  for (const { path, text } of result) writeFileSync(join(folder, path), text);
  return `import { ${name} as Main } from ${JSON.stringify(join(folder, `${name}.ts`))};
    import { runMain } from "strictfp/support";
    function run() {
      let printed = "";
      const print = (text) => (printed += text);
      runMain(() => Main.main(["${SCALE}"]), { out: print, err: print });
      return printed;
    }`;
}

async function row(engine: Engine, jdk: Jdk, peers: Record<string, string>, name: string): Promise<Row<Sampler>> {
  const modules = { [OURS]: transpiled(name), ...peers };
  const contenders: Record<string, Sampler> = {};
  for (const [contender, module] of Object.entries(modules)) {
    const groups = `const groups = [{ rows: [{ contenders: { only: () => run("${name}") } }] }];`;
    contenders[contender] = (await prepareProcess(engine, `${name}.${contender}`, module + groups)).sampler("0/0/only");
  }
  contenders[HOTSPOT] = hotSpot(jdk, "program", [`-Dprogram=${name}`, ...PORTABLE_MATH]);
  // The compiled peers print other digits for some numbers.
  return { name, operations: 1, contenders, exactPeers: [HOTSPOT], warmUpMilliseconds: WARM_UP_MILLISECONDS };
}

export async function programGroups(engine: Engine, jdk: Jdk): Promise<Group<Sampler>[]> {
  const peers = { J2CL: stockJ2cl(jdk), TeaVM: teaVm(jdk) };
  const rows = (names: readonly string[]): Promise<Row<Sampler>[]> =>
    Promise.all(names.map((name) => row(engine, jdk, peers, name)));
  const targets = { J2CL: 1, TeaVM: 1, [HOTSPOT]: 1 / 2 };
  return [
    { name: "Programs, `long`-heavy", rows: await rows(LONG_HEAVY), targets: { ...targets, J2CL: 3 } },
    { name: "Programs, others", rows: await rows(OTHERS), targets },
  ];
}
