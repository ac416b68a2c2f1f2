import { JavaError } from "./Error.js";

/** The engine ran out of a resource. */
export class VirtualMachineError extends JavaError {
  static override readonly className: string = "java.lang.VirtualMachineError";
}
