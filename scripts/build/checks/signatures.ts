// What the manifest says of each function, method and constructor of the runtime: the overloads that share its name.
import { withoutLoading } from "../../../codegen-hooks/manifest/formats.js";
import { parseKey, simpleName } from "../../../codegen-hooks/manifest/keys.js";
import type { Manifest, MemberEntry } from "../../../codegen-hooks/manifest/schema.js";
import { checkedModule } from "../../../codegen-hooks/manifest/unchecked.js";
import { EXTRA_FORMS, READS_ANY_LONG, READS_PLAIN_ARRAYS } from "./extraForms.js";

/**
 * The types of an overload's parameters, as descriptors. Beyond those of Java and of extraForms.ts, there are
 * `LanyLong;`, `Lreference;` (anything but a number), `?[I` (also a JavaScript array), and `...[I` for varargs.
 */
export type Form = readonly string[];

/** The overloads that share a name. */
export interface Signature {
  readonly forms: Form[];
  /** A name that only protected members have gets no check. */
  isPublic: boolean;
  /** The descriptor of what the first overload returns. */
  readonly result: string;
}

export type Signatures = Map<string, Signature>;

export interface ClassSignatures {
  /** By the name of the export. A method of `String` is among them, and takes its receiver first. */
  readonly functions: Signatures;
  /** By name. The constructor is `<init>`. */
  readonly methods: Signatures;
}

export const CONSTRUCTOR = "<init>";
export const OBJECT = "Ljava/lang/Object;";

const HOLES = String.raw`\((?:\{\d+\}(?:, )?)*\)$`;
const FUNCTION = new RegExp(String.raw`^\{([\w$]+)\}${HOLES}`);
const METHOD = new RegExp(String.raw`^\{0\}\.([\w$]+)${HOLES}`);
const NEW = new RegExp(String.raw`^new \{[\w$]+\}${HOLES}`);

export function parametersOf(descriptors: string): string[] {
  return descriptors.match(/\[*(?:[A-KM-Z]|L[^;]+;)/g) ?? [];
}

/** `Map.Entry` for `java/util/Map$Entry`. */
export function displayName(className: string): string {
  return simpleName(className).replaceAll("$", ".");
}

function formOf(member: string, parameters: readonly string[], isVarargs: boolean): Form {
  return parameters.map((type, index) => {
    let kind = type;
    if (type === "J" && READS_ANY_LONG.test(member)) kind = "LanyLong;";
    if (/^\[+[A-Z]$/.test(type) && READS_PLAIN_ARRAYS.test(member)) kind = `?${type}`;
    // Through `Comparable`, Java can pass any object, and must get a ClassCastException.
    if (member.endsWith(".compareTo") && type.startsWith("L") && !member.includes("/String.")) kind = "Lreference;";
    return isVarargs && index === parameters.length - 1 ? `...${kind}` : kind;
  });
}

export function addForms(signatures: Signatures, name: string, { forms, isPublic, result }: Signature): void {
  const known = signatures.get(name) ?? { forms: [], isPublic, result };
  known.isPublic ||= isPublic;
  for (const form of forms) if (!known.forms.some((each) => `${each}` === `${form}`)) known.forms.push(form);
  signatures.set(name, known);
}

/** By the name of each class of the manifest. Members whose template is no plain call have nothing to check. */
export function signaturesOf(manifest: Manifest): Map<string, ClassSignatures> {
  const classes = new Map<string, ClassSignatures>();
  const byModule = new Map<string, ClassSignatures>();
  for (const [name, { module }] of Object.entries(manifest.classes)) {
    const signatures = { functions: new Map(), methods: new Map() };
    classes.set(name, signatures);
    if (!byModule.has(module) || module.endsWith(`/${name}`)) byModule.set(module, signatures);
  }
  const entries: Record<string, MemberEntry> = { ...manifest.members, ...manifest.extensions, ...manifest.supplements };
  for (const [key, { kind, template: whole, imports, varargs, protected: isProtected }] of Object.entries(entries)) {
    const template = withoutLoading(whole);
    const { className, name, parameters, result } = parseKey(key) ?? {};
    if (parameters === undefined || result === undefined || kind === "field") continue;
    const add = (signatures: Signatures | undefined, javaScriptName: string, receiver: string[] = []): void => {
      // The flags of Throwable's protected constructor would bring the conversions into every bundle that can throw.
      const types = isProtected ? parameters.map((type) => (type === "Z" ? OBJECT : type)) : parameters;
      const form = [...receiver, ...formOf(`${className}.${name}`, types, varargs ?? false)];
      if (signatures) addForms(signatures, javaScriptName, { forms: [form], isPublic: !isProtected, result });
    };
    const methods = classes.get(className as string)?.methods;
    const [exported, method] = [FUNCTION.exec(template)?.[1], METHOD.exec(template)?.[1]];
    if (exported !== undefined) {
      const home = byModule.get(checkedModule(imports?.[exported] ?? ""));
      add(home?.functions, exported, kind === "method" ? [`L${className};`] : []);
    } else if (method !== undefined && kind === "method") add(methods, method);
    else if (NEW.test(template)) add(methods, CONSTRUCTOR);
  }
  for (const [key, extras] of Object.entries(EXTRA_FORMS)) {
    const [className, names] = key.split(".");
    for (const name of names.split(" ")) {
      const { functions, methods } = classes.get(className) ?? {};
      const tables = [functions, methods].filter((table) => table?.has(name)) as Signatures[];
      if (tables.length === 0) throw new Error(`extraForms.ts names ${className}.${name}, which the manifest lacks`);
      const forms = extras.map((form) => formOf(`${className}.${name}`, parametersOf(form), false));
      for (const table of tables) addForms(table, name, { forms, isPublic: false, result: "V" });
    }
  }
  return classes;
}
