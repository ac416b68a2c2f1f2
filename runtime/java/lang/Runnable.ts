/** An action without arguments or result. */
export abstract class Runnable {
  static readonly className: string = "java.lang.Runnable";

  /** Does the action. */
  abstract run(): void;
}
