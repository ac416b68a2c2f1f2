/** Java would not compile the operation, or it has no exact translation. The message has no place: add your own. */
export class JavaTypeError extends Error {
  override readonly name: string = "JavaTypeError";
}

export function refuse(message: string): never {
  throw new JavaTypeError(message);
}
