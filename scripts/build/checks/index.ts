// Derives the argument checks of every public member from the manifest. docs/architecture.md gives the reasons.
import type { Manifest } from "../../../codegen-hooks/manifest/schema.js";
import type { Sources } from "../Sources.js";
import { Edits, type LongParameters } from "./Edits.js";
import { Hierarchy } from "./Hierarchy.js";
import { Kinds } from "./Kinds.js";
import { checkMethods } from "./methods.js";
import { checkOwnClasses } from "./ownClasses.js";
import { signaturesOf } from "./signatures.js";
import { checkStatics } from "./statics.js";

export interface Checks {
  /** The code of every module that is changed or new, by file. */
  readonly modules: ReadonlyMap<string, string>;
  /** The files whose entry point is their `checkedFile`. */
  readonly twins: ReadonlySet<string>;
  readonly longs: LongParameters;
}

export function deriveChecks(manifest: Manifest, sources: Sources): Checks {
  const hierarchy = new Hierarchy(manifest, sources, signaturesOf(manifest));
  const edits = new Edits(new Kinds(hierarchy));
  checkMethods(hierarchy, edits);
  checkOwnClasses(sources, edits);
  const twins = checkStatics(hierarchy, edits);
  return { modules: edits.modules(), twins, longs: edits.longs };
}
