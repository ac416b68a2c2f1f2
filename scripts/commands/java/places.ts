// Which Java method each place of a program belongs to, for its stack traces.
import type { Lambda } from "../../../codegen-hooks/transpiler/tree/code.js";
import type { Class, Tree } from "../../../codegen-hooks/transpiler/tree/declarations.js";
import type { Span } from "../../../codegen-hooks/transpiler/tree/types.js";

export interface Region extends Span {
  readonly className: string;
  readonly methodName: string;
}

export interface Places {
  /** The JSON of the script's source map. */
  readonly map: string;
  /** By path. A region comes after those around it. */
  readonly files: ReadonlyMap<string, { readonly text: string; readonly regions: readonly Region[] }>;
  /** Of each class of the program. */
  readonly superclasses: ReadonlyMap<string, string>;
}

/** What the JVM calls a constructor and an initializer in the name of a lambda. */
const IN_LAMBDAS: Readonly<Record<string, string | undefined>> = { "<init>": "new", "<clinit>": "static" };

function lambdasIn(node: unknown, found: Lambda[] = []): Lambda[] {
  if (typeof node !== "object" || node === null) return found;
  if ((node as Lambda).kind === "lambda") found.push(node as Lambda);
  for (const part of Object.values(node)) lambdasIn(part, found);
  return found;
}

function regionsOf({ type: className, members, at, end }: Class): Region[] {
  const regions: Region[] = [{ className, methodName: "<init>", at, end }];
  let lambdaCount = 0;
  for (const member of members) {
    const methodName = member.kind === "method" ? member.name : member.isStatic ? "<clinit>" : "<init>";
    regions.push({ className, methodName, at: member.at, end: member.end });
    for (const lambda of lambdasIn(member)) {
      // A method reference, which starts where its body does, is no method of its own.
      if (lambda.body[0]?.at === lambda.at) continue;
      const name = `lambda$${IN_LAMBDAS[methodName] ?? methodName}$${lambdaCount++}`;
      const [first, last] = [lambda.body[0], lambda.body.at(-1)];
      if (last !== undefined) regions.push({ className, methodName: name, at: first.at, end: last.end });
    }
  }
  return regions;
}

export function placesOf({ units }: Tree, map: string): Places {
  const classes = units.flatMap((unit) => unit.classes);
  return {
    map,
    files: new Map(units.map(({ path, text, classes }) => [path, { text, regions: classes.flatMap(regionsOf) }])),
    superclasses: new Map(classes.map(({ type, superclass }) => [type, superclass.replace(/<.*/, "")])),
  };
}
