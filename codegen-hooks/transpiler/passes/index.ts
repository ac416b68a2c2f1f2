// From all of Java to the little that `emit` prints. Each pass changes the tree in place.
import type { Hooks } from "../../hooks/index.js";
import type { Program } from "../tree/Program.js";
import { insertBridgeCasts } from "./bridgeCasts.js";
import { addBridges } from "./bridges.js";
import { passCaptures } from "./captures.js";
import { resolveClassNames } from "./classNames.js";
import { markConstants } from "./constants.js";
import { assignEarlyFields } from "./earlyFields.js";
import { expandEnums } from "./enums.js";
import { dropIdentityShortcuts, separateEquals } from "./equality.js";
import { lowerForEach } from "./forEach.js";
import { placeInitializers } from "./initializers.js";
import { copyHoistedVariables } from "./lambdaCopies.js";
import { lowerPatterns } from "./patterns.js";
import { expandRecords } from "./records.js";
import { lowerResources } from "./resources.js";
import { traceStringIdentity } from "./stringIdentity.js";
import { routeSuperCalls } from "./superCalls.js";

export type Pass = (program: Program, hooks: Hooks) => void;

export const PASSES: readonly Pass[] = [
  markConstants,
  expandEnums,
  expandRecords,
  separateEquals,
  // From here on, all code is in methods.
  placeInitializers,
  dropIdentityShortcuts,
  resolveClassNames,
  lowerResources,
  lowerForEach,
  lowerPatterns,
  assignEarlyFields,
  routeSuperCalls,
  // It needs every use of a variable and of `this` to be there.
  passCaptures,
  copyHoistedVariables,
  traceStringIdentity,
  addBridges,
  insertBridgeCasts,
];
