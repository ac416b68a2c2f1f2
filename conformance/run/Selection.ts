/** Shard `index` of `count`, counted from 0. */
export interface Shard {
  readonly index: number;
  readonly count: number;
}

export const WHOLE: Shard = { index: 0, count: 1 };

/** The members that a run covers. The oracle's `Options` chooses in the same way. */
export class Selection {
  private turn: number = 0;

  constructor(
    readonly only: readonly string[],
    readonly shard: Shard = WHOLE,
  ) {}

  matches(key: string): boolean {
    return this.only.length === 0 || this.only.some((text) => key.includes(text));
  }

  /** To be asked once for each member, in order: those that match take turns among the shards. */
  takes(key: string): boolean {
    return this.matches(key) && this.turn++ % this.shard.count === this.shard.index;
  }
}
