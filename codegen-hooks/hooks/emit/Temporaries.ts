interface Pool {
  readonly names: string[];
  readonly initial: string;
  used: number;
}

/** The temporaries of one function. Each keeps to one type, so that it can be declared, and engines can unbox it. */
export class Temporaries {
  private readonly pools = new Map<string, Pool>();
  private count = 0;

  /** `annotation` is like `: number`, or empty. */
  take(kind: string, annotation: string, initial: string): string {
    let pool = this.pools.get(kind);
    if (pool === undefined)
      this.pools.set(kind, (pool = { names: [], initial: `${annotation} = ${initial}`, used: 0 }));
    if (pool.used === pool.names.length) pool.names.push(`$${++this.count}`);
    return pool.names[pool.used++];
  }

  release(): void {
    for (const pool of this.pools.values()) pool.used = 0;
  }

  /** A `let` statement for those that are among `used`, if there are any. */
  declaration(used: ReadonlySet<string>): string[] {
    const all = [...this.pools.values()].flatMap(({ names, initial }) =>
      names.filter((name) => used.has(name)).map((name) => name + initial),
    );
    return all.length === 0 ? [] : [`let ${all.join(", ")};`];
  }
}
