export { PrintStream } from "../java/io/PrintStream.js";
export { JavaString } from "../java/lang/String.js";
export { StringBuilder } from "../java/lang/StringBuilder.js";
export { StringBuffer } from "../java/lang/StringBuffer.js";
export { Matcher } from "../java/util/regex/Matcher.js";
export { MatchResult } from "../java/util/regex/MatchResult.js";
export { Pattern } from "../java/util/regex/Pattern.js";
export { PatternSyntaxException } from "../java/util/regex/PatternSyntaxException.js";
