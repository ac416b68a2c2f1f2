import { SequencedCollection } from "./SequencedCollection.js";

/** A set with a first and a last element. */
export abstract class SequencedSet<E> extends SequencedCollection<E> {
  static override readonly className: string = "java.util.SequencedSet";
  static override readonly interfaces: readonly string[] = ["java.util.SequencedSet", "java.util.Set"];

  abstract override reversed(): SequencedSet<E>;
}
