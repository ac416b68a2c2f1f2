// `Character`'s questions that need Unicode's tables, which the class itself does without, and the like for text.
export { isWhitespace } from "../java/lang/strings/whitespace.js";
export {
  getType,
  isAlphabetic,
  isDefined,
  isIdentifierIgnorable,
  isJavaIdentifierPart,
  isJavaIdentifierStart,
  isLetter,
  isLetterOrDigit,
  isLowerCase,
  isSpaceChar,
  isTitleCase,
  isUpperCase,
} from "../text/categories.js";
export * from "./text.js";
export * from "../text/categoryNumbers.js";
export { toLowerCase, toUpperCase } from "../text/letterCase.js";
