/** Marks an interface as one for listeners. */
export abstract class EventListener {
  static readonly className: string = "java.util.EventListener";
}
