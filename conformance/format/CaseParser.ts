import { readCallee } from "./callees.js";
import {
  ANY,
  type ArrayValue,
  type Callee,
  type Case,
  type Form,
  isArrayValue,
  OBJECT,
  RESULT_INDEX,
  type Step,
  type Value,
  VOID,
} from "./model.js";
import { Damage, Scanner } from "./Scanner.js";

/** Reads case lines. It throws `Damage` on one that breaks the format or does not fit its member's types. */
export class CaseParser {
  private readonly scanner: Scanner;

  constructor(readonly forms: readonly Form[]) {
    this.scanner = new Scanner(new Map(forms.map((form) => [form.name, form])));
  }

  parse(member: Callee, text: string): Case {
    this.scanner.start(text);
    const first = this.readStep(member, undefined);
    const steps = [first];
    while (!this.scanner.atEnd()) {
      if (!this.scanner.accept(";")) this.scanner.fail('";" or the end of the line');
      steps.push(this.readStep(readCallee(this.scanner), first));
    }
    return steps;
  }

  private readStep(callee: Callee, first: Step | undefined): Step {
    const { scanner } = this;
    const inputs: Value[] = [];
    for (const type of callee.inputs) {
      const input = scanner.value(type, true);
      if (typeof input === "object") checkReferences(input, first?.inputs.length ?? inputs.length, first !== undefined);
      inputs.push(input);
    }
    scanner.expect("->");
    const outcome = this.readOutcome(callee.result);
    let changes: Map<number, ArrayValue> | undefined;
    while (scanner.accept("$")) {
      const index = scanner.integer("C");
      scanner.expect("=");
      const contents = scanner.value(OBJECT, false);
      if (!isArrayValue((first?.inputs ?? inputs)[index] ?? null) || !isArrayValue(contents)) {
        throw new Damage(`$${index}= must give new contents to an input that is an array`);
      }
      (changes ??= new Map()).set(index, contents);
    }
    return { callee, inputs, outcome, changes };
  }

  private readOutcome(type: string): Value {
    const { scanner } = this;
    if (scanner.accept("throws")) {
      const className = scanner.word("the exception's class");
      const message = scanner.accept("*") ? undefined : scanner.accept("null") ? null : scanner.string();
      return { kind: "thrown", className, message };
    }
    if (scanner.accept("*")) return ANY;
    if (type !== "V") return scanner.value(type, false);
    scanner.expect("void");
    return VOID;
  }
}

function checkReferences(input: Value, available: number, hasResult: boolean): void {
  if (typeof input !== "object" || input === null) return;
  if ("items" in input) input.items.forEach((item) => checkReferences(item, available, hasResult));
  if (input.kind === "reference" && (input.index === RESULT_INDEX ? !hasResult : input.index >= available)) {
    throw new Damage(`$${input.index === RESULT_INDEX ? "r" : input.index} stands for nothing here`);
  }
}
