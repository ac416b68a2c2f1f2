import { VirtualMachineError } from "./VirtualMachineError.js";

/** A serious failure of no known kind. */
export class UnknownError extends VirtualMachineError {
  static override readonly className: string = "java.lang.UnknownError";
}
