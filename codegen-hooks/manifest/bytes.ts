// What subclasses of the byte streams need, and no vector can record.
import type { MemberEntry } from "./schema.js";

/** By class: its protected fields. A name after `=` is the property, where a method has Java's name. */
const FIELDS: Readonly<Record<string, readonly string[]>> = {
  ByteArrayInputStream: ["buf:[B", "pos:I", "mark:I=markedPos", "count:I"],
  ByteArrayOutputStream: ["buf:[B", "count:I"],
  DataOutputStream: ["written:I"],
  FilterInputStream: ["in:Ljava/io/InputStream;"],
  FilterOutputStream: ["out:Ljava/io/OutputStream;"],
};

const CONSTRUCTORS: Readonly<Record<string, string>> = {
  InputStream: "",
  OutputStream: "",
  FilterInputStream: "Ljava/io/InputStream;",
};

export function byteSupplements(): Record<string, MemberEntry> {
  const entries: Record<string, MemberEntry> = {};
  for (const [name, fields] of Object.entries(FIELDS)) {
    for (const [field, property = field.split(":")[0]] of fields.map((each) => each.split("="))) {
      entries[`java/io/${name}.${field}`] = { kind: "field", template: `{0}.${property}`, protected: true };
    }
  }
  for (const [name, parameter] of Object.entries(CONSTRUCTORS)) {
    entries[`java/io/${name}.<init>(${parameter})V`] = {
      kind: "constructor",
      template: `new {${name}}(${parameter && "{0}"})`,
      imports: { [name]: `strictfp/java/io/${name}` },
      protected: true,
    };
  }
  return entries;
}
