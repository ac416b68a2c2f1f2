import { VirtualMachineError } from "./VirtualMachineError.js";

/** Something that its author held to be impossible. */
export class InternalError extends VirtualMachineError {
  static override readonly className: string = "java.lang.InternalError";
}
