import { VirtualMachineError } from "./VirtualMachineError.js";

/** Recursion that ran out of stack. Generated code turns the engine's own error into this one. */
export class StackOverflowError extends VirtualMachineError {
  static override readonly className: string = "java.lang.StackOverflowError";
}
