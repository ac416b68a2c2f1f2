// The runtime's side of conformance/oracle/fixtures/Formatting.java.
import type { Implementation } from "../../codegen-hooks/manifest/link.js";
import { valueOf } from "../../runtime/java/lang/Integer.js";
import { stringHashCode } from "../../runtime/java/lang/objectMethods.js";
import type { Locale } from "../../runtime/java/util/Locale.js";
import { ResourceBundle } from "../../runtime/java/util/ResourceBundle.js";

class Bundle extends ResourceBundle {
  static override readonly className: string = "oracle.fixtures.Formatting$Bundle";

  protected handleGetObject(key: string): unknown {
    return key === "text" ? "a" : key === "number" ? valueOf(1) : null;
  }
}

export const FORMATTING_FIXTURES: Readonly<Record<string, Implementation>> = {
  "fixtures/Formatting.digest([Ljava/util/Locale;)I": (locales) =>
    (locales as Locale[]).reduce((sum, locale) => (sum + stringHashCode(`${locale}`)) | 0, 0),
  "fixtures/Formatting.bundle()Ljava/util/ResourceBundle;": () => new Bundle(),
};
