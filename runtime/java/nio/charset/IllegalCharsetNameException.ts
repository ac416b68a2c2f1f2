import { IllegalArgumentException } from "../../lang/IllegalArgumentException.js";

/** Text that no charset could have as its name. */
export class IllegalCharsetNameException extends IllegalArgumentException {
  static override readonly className: string = "java.nio.charset.IllegalCharsetNameException";

  declare private readonly charsetName: string | null;

  constructor(charsetName: string | null) {
    super(`${charsetName}`);
    this.charsetName = charsetName;
  }

  /** The name, which is also the message. */
  getCharsetName(): string | null {
    return this.charsetName;
  }
}
