import { VirtualMachineError } from "./VirtualMachineError.js";

/** An array or a string larger than the engine can hold. */
export class OutOfMemoryError extends VirtualMachineError {
  static override readonly className: string = "java.lang.OutOfMemoryError";
}
