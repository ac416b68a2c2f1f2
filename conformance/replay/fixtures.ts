// The runtime's side of conformance/oracle/fixtures: ways to build and read objects that no public member offers.
import type { Implementation } from "../../codegen-hooks/manifest/link.js";
import { PrintStream } from "../../runtime/java/io/PrintStream.js";
import { format } from "../../runtime/java/lang/String.js";
import { FORMATTING_FIXTURES } from "./formattingFixtures.js";
import { FUNCTION_FIXTURES } from "./functions.js";
import { GROUP_FIXTURES } from "./groups.js";
import { LANGUAGE_FIXTURES } from "./languageFixtures.js";
import { SUBCLASS_FIXTURES } from "./subclasses.js";
import { TRICKLE_FIXTURES } from "./trickles.js";

const captured = new WeakMap<object, string[]>();

export const FIXTURES: Readonly<Record<string, Implementation | undefined>> = {
  ...FORMATTING_FIXTURES,
  ...FUNCTION_FIXTURES,
  ...GROUP_FIXTURES,
  ...LANGUAGE_FIXTURES,
  ...SUBCLASS_FIXTURES,
  ...TRICKLE_FIXTURES,

  "fixtures/Printing.capture()Ljava/io/PrintStream;"() {
    const pieces: string[] = [];
    const stream = new PrintStream((text) => pieces.push(text));
    captured.set(stream, pieces);
    return stream;
  },

  "fixtures/Printing.printed(Ljava/io/PrintStream;)Ljava/lang/String;": (stream) =>
    captured.get(stream as PrintStream)?.join(""),

  "fixtures/Printing.failure(Ljava/lang/String;Ljava/lang/Object;)Ljava/util/IllegalFormatException;"(text, argument) {
    try {
      format(text as string, [argument]);
      return null;
    } catch (error) {
      return error;
    }
  },
};
