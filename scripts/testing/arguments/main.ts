// Passes each wrong kind of value, and each other spelling of the right one, to each parameter of every member, in
// recorded cases. It prints the faults as JSON. scripts/build/checks/arguments.test.ts bundles it with the checks.
import { MANIFEST } from "../../../codegen-hooks/generated/manifest.js";
import { link } from "../../../codegen-hooks/manifest/link.js";
import { checkedModule } from "../../../codegen-hooks/manifest/unchecked.js";
import { CaseParser } from "../../../conformance/format/CaseParser.js";
import { vectorFiles } from "../../../conformance/format/files.js";
import { forEachLineOfFile } from "../../../conformance/format/lines.js";
import type { Callee, Case, ObjectValue } from "../../../conformance/format/model.js";
import { VectorReader } from "../../../conformance/format/VectorReader.js";
import { Player } from "../../../conformance/replay/Player.js";
import { RUNTIME } from "../../../conformance/replay/runtimeSubject.js";
import { CONSTRUCTOR, type Form, signaturesOf } from "../../build/checks/signatures.js";
import { SAMPLES, spellings } from "./samples.js";

const CASES_PER_MEMBER = 4;
const UNDER_TEST = "the member under test";
const OVERRIDING = /^fixtures\/Prose\.(trickle|writer)\(/;
const SIGNATURES = signaturesOf(MANIFEST);

/** A few cases of each member, spread over the start of its list. The first may be one that throws, if all do. */
async function someCases(file: string): Promise<Map<Callee, Case[]>> {
  const cases = new Map<Callee, Case[]>();
  let [member, count] = [undefined as unknown as Callee, 0];
  const reader: VectorReader = new VectorReader(file, {
    member(next) {
      [member, count] = [next, 0];
      return next.key in MANIFEST.members && next.parameters.length > 0 && !!cases.set(next, []);
    },
    case(text) {
      const found = cases.get(member) as Case[];
      if (found.length === CASES_PER_MEMBER || count++ < found.length ** 3) return;
      if (found.length === 0 || !text.includes("throws")) found.push(new CaseParser(reader.forms).parse(member, text));
    },
  });
  await forEachLineOfFile(file, (line) => reader.readLine(line));
  return cases;
}

/** The member's name in JavaScript, and all overloads of that name, with a place for the receiver. */
function overloadsOf({ key, className, kind }: Callee): [name: string, forms: Form[]] | undefined {
  const { template, imports = {} } = MANIFEST.members[key];
  const name =
    kind === "constructor" && template.startsWith("new ") ? CONSTRUCTOR : /^(?:\{0\}\.|\{)([\w$]+)/.exec(template)?.[1];
  if (name === undefined) return undefined;
  if (Object.hasOwn(imports, name)) {
    const home = Object.keys(MANIFEST.classes).find(
      (each) => MANIFEST.classes[each].module === checkedModule(imports[name]),
    );
    const forms = SIGNATURES.get(home ?? "")?.functions.get(name)?.forms;
    return forms && [name, forms];
  }
  // The receiver may be of any class below this one, and a constructor may be shared with those above it.
  const isRelated = (other: string): boolean =>
    other === className ||
    MANIFEST.classes[other].supertypes.includes(className) ||
    MANIFEST.classes[className].supertypes.includes(other);
  const forms = [...SIGNATURES].flatMap(([other, { methods }]) => (isRelated(other) && methods.get(name)?.forms) || []);
  return name === CONSTRUCTOR ? ["new ", forms] : [name, forms.map((form) => ["", ...form])];
}

/** What some overload takes at this position. */
function typesAt(forms: readonly Form[], position: number): string[] {
  return forms.flatMap((form) => {
    const type = form[position] ?? (form.at(-1)?.startsWith("...") ? (form.at(-1) as string) : "Lundefined;");
    if (!type.startsWith("...")) return type;
    return [
      "Lundefined;",
      type.slice(3),
      type
        .replace(/^\.\.\.\??\[/, "")
        .replace(/^J$/, "LanyLong;")
        .replace(/^\[/, "?["),
    ];
  });
}

/** Any value is an `Object`, and the runtime has no test for a type that it has no class for. */
function isUntested(type: string, value: unknown): boolean {
  if (/^Ljava\/(lang\/(Object|Comparable|constant\/\w+)|io\/Serializable);/.test(type)) return true;
  return (
    type.includes("/") && type.startsWith("L") && !(type.slice(1, -1) in MANIFEST.classes) && Object(value) === value
  );
}

const faults: string[] = [];
const counts = { members: 0, refused: 0, respelled: 0 };
let intercept: (call: (...inputs: unknown[]) => unknown, inputs: unknown[]) => unknown;

function tryMember(member: Callee, cases: readonly Case[], name: string, forms: readonly Form[]): void {
  const call = link(MANIFEST.members[member.key]);
  const player = new Player({
    ...RUNTIME,
    link: (callee) => (callee.key === UNDER_TEST ? (...inputs) => intercept(call, inputs) : RUNTIME.link(callee)),
  });
  const play = ([first, ...rest]: Case, how: typeof intercept): boolean => {
    intercept = how;
    return player.play([{ ...first, callee: { ...member, key: UNDER_TEST } }, ...rest]) === undefined;
  };
  const refusals = (position: number, inputs: unknown[]): void => {
    const types = typesAt(forms, position);
    for (const { name: kind, value, fits } of SAMPLES) {
      if (types.some((type) => fits.test(type) || isUntested(type, value))) continue;
      let outcome = "is accepted";
      try {
        call(...inputs.map((input, index) => (index === position ? value : input)));
      } catch (error) {
        const isClear = error instanceof TypeError || error instanceof RangeError;
        outcome = isClear && error.message.includes(name) && error.message.includes(" takes ") ? "" : `gives ${error}`;
      }
      if (outcome === "") counts.refused++;
      else faults.push(`${member.key}: ${kind} as input ${position} ${outcome}`);
    }
  };
  for (const steps of cases) {
    let given: unknown[] = [];
    if (!play(steps, (run, inputs) => run(...(given = inputs)))) faults.push(`${member.key}: a recorded case fails`);
    // A receiver of the fixtures' own class has its own method, as a user's subclass would.
    const [receiver] = steps[0].inputs as ObjectValue[];
    if (member.kind === "method" && OVERRIDING.test(receiver?.form?.maker?.key ?? "")) continue;
    member.inputs.forEach((type, position) => {
      if (position < member.inputs.length - member.parameters.length) return;
      if (steps === cases.at(-1)) refusals(position, given);
      // Beside an overload for another primitive, or for any object, a spelling may rightly mean something else.
      const rivals = typesAt(forms, position).filter((other) => other.replace("LanyLong;", "J") !== type);
      const isShared = rivals.some((other) =>
        /^([BSCIJFD]$|LanyLong|LsafeInteger|\[Z|Ljava\/lang\/Object)/.test(other),
      );
      for (const [index, [kind, value]] of spellings(type, given[position]).entries()) {
        if (isShared && (type !== "J" || typeof value === "number")) continue;
        const respell = (inputs: unknown[]): unknown[] =>
          inputs.map((input, at) => (at === position ? spellings(type, input)[index][1] : input));
        // A view of an array is not that array.
        const checked = kind === "a Uint8Array" ? steps.slice(0, 1) : steps;
        if (play(checked, (run, inputs) => run(...respell(inputs)))) counts.respelled++;
        else faults.push(`${member.key}: ${kind} as input ${position} does not give Java's result`);
      }
    });
  }
}

for (const file of vectorFiles()) {
  for (const [member, cases] of await someCases(file)) {
    const overloads = overloadsOf(member);
    if (overloads === undefined || cases.length === 0) continue;
    // The abstract method of a functional interface is the user's own.
    if (member.className.startsWith("java/util/function/") && /^(apply|accept|test|get)/.test(member.name)) continue;
    counts.members++;
    tryMember(member, cases, ...overloads);
  }
}
console.log(JSON.stringify({ ...counts, faults: [...new Set(faults)] }));
