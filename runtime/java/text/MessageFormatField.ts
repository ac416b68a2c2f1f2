import { FormatField } from "./FormatField.js";

/** `MessageFormat.Field`: the part of a message that an argument made. */
export class MessageFormatField extends FormatField {
  static override readonly className: string = "java.text.MessageFormat$Field";

  static readonly ARGUMENT: MessageFormatField = /* @__PURE__ */ new MessageFormatField("message argument field");
}

export const ARGUMENT: MessageFormatField = /* @__PURE__ */ (() => MessageFormatField.ARGUMENT)();
