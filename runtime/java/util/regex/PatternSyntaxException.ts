import type { int } from "../../../primitives/types.js";
import { IllegalArgumentException } from "../../lang/IllegalArgumentException.js";

function describe(description: string | null, pattern: string | null, index: int): string {
  const pointsInside = index >= 0 && pattern !== null && index < pattern.length;
  const pointer = pointsInside ? `\n${pattern.slice(0, index).replace(/[^\t]/g, " ")}^` : "";
  return `${description}${index >= 0 ? ` near index ${index}` : ""}\n${pattern}${pointer}`;
}

/** A malformed regular expression. The message shows it, with a mark under the fault. */
export class PatternSyntaxException extends IllegalArgumentException {
  static override readonly className: string = "java.util.regex.PatternSyntaxException";

  declare private readonly fault: readonly [description: string | null, pattern: string | null, index: int];

  constructor(description: string | null, pattern: string | null, index: int) {
    super(describe(description, pattern, index));
    this.fault = [description, pattern, index];
  }

  /** What is wrong, in one line. */
  getDescription(): string {
    return this.fault[0] as string;
  }

  /** The regular expression. */
  getPattern(): string {
    return this.fault[1] as string;
  }

  /** About where the fault is, or -1. */
  getIndex(): int {
    return this.fault[2];
  }
}
