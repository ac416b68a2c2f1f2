import { FormatField } from "./FormatField.js";

/** `NumberFormat.Field`: the parts of a formatted number. Only compact formats have `PREFIX` and `SUFFIX`. */
export class NumberFormatField extends FormatField {
  static override readonly className: string = "java.text.NumberFormat$Field";

  static readonly INTEGER: NumberFormatField = /* @__PURE__ */ new NumberFormatField("integer");
  static readonly FRACTION: NumberFormatField = /* @__PURE__ */ new NumberFormatField("fraction");
  static readonly EXPONENT: NumberFormatField = /* @__PURE__ */ new NumberFormatField("exponent");
  static readonly DECIMAL_SEPARATOR: NumberFormatField = /* @__PURE__ */ new NumberFormatField("decimal separator");
  static readonly SIGN: NumberFormatField = /* @__PURE__ */ new NumberFormatField("sign");
  static readonly GROUPING_SEPARATOR: NumberFormatField = /* @__PURE__ */ new NumberFormatField("grouping separator");
  static readonly EXPONENT_SYMBOL: NumberFormatField = /* @__PURE__ */ new NumberFormatField("exponent symbol");
  static readonly PERCENT: NumberFormatField = /* @__PURE__ */ new NumberFormatField("percent");
  static readonly PERMILLE: NumberFormatField = /* @__PURE__ */ new NumberFormatField("per mille");
  static readonly CURRENCY: NumberFormatField = /* @__PURE__ */ new NumberFormatField("currency");
  static readonly EXPONENT_SIGN: NumberFormatField = /* @__PURE__ */ new NumberFormatField("exponent sign");
  static readonly PREFIX: NumberFormatField = /* @__PURE__ */ new NumberFormatField("prefix");
  static readonly SUFFIX: NumberFormatField = /* @__PURE__ */ new NumberFormatField("suffix");
}

export const INTEGER: NumberFormatField = /* @__PURE__ */ (() => NumberFormatField.INTEGER)();
export const FRACTION: NumberFormatField = /* @__PURE__ */ (() => NumberFormatField.FRACTION)();
export const EXPONENT: NumberFormatField = /* @__PURE__ */ (() => NumberFormatField.EXPONENT)();
export const DECIMAL_SEPARATOR: NumberFormatField = /* @__PURE__ */ (() => NumberFormatField.DECIMAL_SEPARATOR)();
export const SIGN: NumberFormatField = /* @__PURE__ */ (() => NumberFormatField.SIGN)();
export const GROUPING_SEPARATOR: NumberFormatField = /* @__PURE__ */ (() => NumberFormatField.GROUPING_SEPARATOR)();
export const EXPONENT_SYMBOL: NumberFormatField = /* @__PURE__ */ (() => NumberFormatField.EXPONENT_SYMBOL)();
export const PERCENT: NumberFormatField = /* @__PURE__ */ (() => NumberFormatField.PERCENT)();
export const PERMILLE: NumberFormatField = /* @__PURE__ */ (() => NumberFormatField.PERMILLE)();
export const CURRENCY: NumberFormatField = /* @__PURE__ */ (() => NumberFormatField.CURRENCY)();
export const EXPONENT_SIGN: NumberFormatField = /* @__PURE__ */ (() => NumberFormatField.EXPONENT_SIGN)();
export const PREFIX: NumberFormatField = /* @__PURE__ */ (() => NumberFormatField.PREFIX)();
export const SUFFIX: NumberFormatField = /* @__PURE__ */ (() => NumberFormatField.SUFFIX)();
