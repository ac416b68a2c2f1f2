// The entry point `strictfp/support`: what generated code calls for Java's arrays, references, classes and console.
export { ceilDivWords, ceilModWords, floorDivWords, floorModWords } from "../java/lang/arithmetic/division.js";
export { addExactHigh, multiplyExactHigh, subtractExactHigh } from "../java/lang/arithmetic/exactLong.js";
export { roundWords } from "../java/lang/arithmetic/rounding.js";
export { multiplyHighWords, unsignedMultiplyHighWords } from "../java/lang/arithmetic/wideProduct.js";
export { Enum } from "../java/lang/Enum.js";
export { JavaRecord } from "../java/lang/Record.js";
export { nextLongWords } from "../java/util/random/draws.js";
export { inheritedStream, iterator, stream } from "./streams.js";
export { enumValueOf, getDeclaringClass } from "./enums.js";
export * from "./interfaces.js";
export * from "./overloads.js";
export { defaultText, identityHashOf, stringOf } from "../java/lang/objectMethods.js";
export {
  cloneReferences,
  newArray,
  newNestedArray,
  newReferenceArray,
  nullElement,
  ofClass,
  outOfBounds,
} from "./arrays.js";
export * from "./letters.js";
export { getClass, JavaClass } from "../java/lang/Class.js";
export { isInstance } from "../java/lang/classNames.js";
export { arrayClass, checkCast, classNamed, classOf, initializeClass, interfaceNamed, setChecked } from "./classes.js";
export * from "./console.js";
export {
  getBoolean,
  getByte,
  getChar,
  getDouble,
  getFloat,
  getInt,
  getLong,
  getReference,
  getShort,
  setBoolean,
  setByte,
  setChar,
  setDouble,
  setFloat,
  setInt,
  setLong,
  setReference,
  setShort,
} from "./elements.js";
export {
  divideByConstantWords,
  divideByPowerOfTwoWords,
  quotientOfEstimateWords,
  remainderByConstantWords,
  remainderOfEstimateWords,
} from "./division.js";
export { caught, nullPointer, raise, unsupported } from "./exceptions.js";
export {
  computed,
  objectClone,
  objectEquals,
  objectHashCode,
  objectToString,
  receiver,
  sameLiteral,
  sameObject,
  shallowCopy,
} from "./references.js";
