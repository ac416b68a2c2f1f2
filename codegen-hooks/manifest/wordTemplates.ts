// What the tables of word forms and of shortcuts are written with.
import type { WordForm } from "./schema.js";
import { importsFrom, PRIMITIVES_MODULE, SUPPORT_MODULE } from "./templates.js";

export const A = "{0.low}, {0.high}";
export const B = "{1.low}, {1.high}";

/** The word-level functions that are not among the primitives. */
const IN_SUPPORT = /^(floor|ceil|round|nextLong)|(ExactHigh|HighWords|ConstantWords|EstimateWords|PowerOfTwoWords)$/;

/** One expression, or the low and the high word. */
type Plain = string | [low: string, high: string];
export type Texts = Plain | { readonly usual: Plain; readonly inLoops: Plain };

export function form(texts: Texts): WordForm {
  if (typeof texts === "object" && "inLoops" in texts) return { ...form(texts.usual), inLoops: form(texts.inLoops) };
  const parts = typeof texts === "string" ? { template: texts } : { low: texts[0], high: texts[1] };
  const { imports } = importsFrom(PRIMITIVES_MODULE, ...Object.values(parts));
  for (const name in imports) if (IN_SUPPORT.test(name)) imports[name] = SUPPORT_MODULE;
  return { ...parts, ...(imports && { imports }) };
}
