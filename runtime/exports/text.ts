export { PrintStream } from "../java/io/PrintStream.js";
export { JavaString } from "../java/lang/String.js";
export { StringBuilder } from "../java/lang/StringBuilder.js";
export { StringBuffer } from "../java/lang/StringBuffer.js";
