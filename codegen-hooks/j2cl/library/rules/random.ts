// `Random` differs from the big numbers in that people subclass it: the runtime's `nextDouble` must reach a Java
// override of `next`. So the delegate of a subclass's object is a `Relay`, which sends each call back to its owner.
import { MANIFEST } from "../../../generated/manifest.js";
import { callInward, canCross, DELEGATE, inward, outward, OWNER } from "../border.js";
import type { Linker } from "../Linker.js";
import { type Member, membersOf, pairMembers } from "../members.js";
import type { Method, SourceFile } from "../SourceFile.js";
import { delegate } from "./delegates.js";

const RANDOM = "java/util/Random";

function runtimeName({ entry }: Member): string {
  return (/^\{0\}\.(\w+)\(/.exec(entry.template) as RegExpExecArray)[1];
}

type Convert = (type: string, value: string) => string;

/** Statements that call across the border, in either direction. An array is filled in place, so it is copied back. */
function callAcross(
  { parameters, result }: Member,
  values: readonly string[],
  there: Convert,
  back: Convert,
  call: (converted: string[]) => string,
): string {
  const converted = parameters.map((type, i) => there(type, values[i]));
  if (parameters[0]?.startsWith("[")) {
    const copyBack = `for (let $i = 0; $i < $copy.length; $i++) ${values[0]}[$i] = $copy[$i];`;
    return `const $copy = ${converted[0]}; ${call(["$copy", ...converted.slice(1)])}; ${copyBack}`;
  }
  return result === "V" ? `${call(converted)};` : `return ${back(result, call(converted))};`;
}

/** One method of `Relay`: the overloads that J2CL's class has go to the owner, and the others stay in the runtime. */
function relayMethod(linker: Linker, name: string, overloads: [Method, Member][]): string {
  const { bridge } = linker;
  linker.sharedMethods.add(name);
  const cases = overloads.map(([method, each]) => {
    const statements = callAcross(
      each,
      each.parameters.map((_, i) => `values[${i}]`),
      (type, value) => outward(linker, bridge, type, value),
      (type, value) => inward(linker, bridge, type, value),
      (values) => `this.${OWNER}.${method.name}(${values.join(", ")})`,
    );
    return `    if (values.length === ${each.parameters.length}) { ${statements}${each.result === "V" ? " return;" : ""} }`;
  });
  // The runtime's constructor seeds the object before it has an owner, so that call is put off.
  const early = name === "setSeed" ? [`    if (!this.${OWNER}) { this.firstSeed = values[0]; return; }`] : [];
  return [`  ${name}(...values) {`, ...early, ...cases, `    return super.${name}(...values);`, "  }"].join("\n");
}

function attachRelay(linker: Linker, source: SourceFile, members: readonly Member[]): string {
  return linker.helper(source, "attachRelay", () => {
    const methods = [...pairMembers(source, members)].filter(
      ([, each]) => each.entry.kind === "method" && canCross(each),
    );
    const overrides = [...new Set(methods.map(([, each]) => runtimeName(each)))].map((name) =>
      relayMethod(
        linker,
        name,
        methods.filter(([, each]) => runtimeName(each) === name),
      ),
    );
    return `(owner, seed) {
  const relay = new Relay(seed);
  relay.${OWNER} = owner;
  owner.${DELEGATE} = relay;
  relay.setSeed(relay.firstSeed);
}

class Relay extends ${linker.runtime(linker.bridge, MANIFEST.classes[RANDOM].module, "Random")} {
${overrides.join("\n\n")}
}`;
  });
}

export function replaceRandom(linker: Linker): void {
  const members = membersOf(RANDOM);
  delegate(linker, linker.modules.implementation("java.util.Random"), {
    members,
    construct(source, { parameters }, constructor) {
      const plain = callInward(linker, source, constructor, parameters);
      const seed = parameters.length === 0 ? "undefined" : inward(linker, source, "J", parameters[0]);
      const relayed = `${attachRelay(linker, source, members)}(this, ${seed})`;
      return `if (this.constructor === ${source.self}) this.${DELEGATE} = ${plain}; else ${relayed};`;
    },
    forward(source, { parameters }, each) {
      if (each.entry.kind !== "method") source.refuse(`${each.name} is static`);
      // Not the delegate's own method: a `Relay` would send the call straight back.
      const holes = ["{0}", ...parameters.map((_, i) => `{${i + 1}}`)].join(", ");
      const template = `{Random}.prototype.${runtimeName(each)}.call(${holes})`;
      const inherited = { template, imports: { Random: MANIFEST.classes[RANDOM].module } };
      return callAcross(
        each,
        parameters,
        (type, value) => inward(linker, source, type, value),
        (type, value) => outward(linker, source, type, value),
        (values) => linker.expand(source, inherited, [`this.${DELEGATE}`, ...values]),
      );
    },
  });
}
