import type { Case } from "../format/model.js";
import type { Difference } from "./Player.js";

export function olderJdkDifference(jdk: number, steps: Case, difference: Difference): string | undefined {
  return jdk < 0 && steps && difference ? "" : undefined;
}
