import { Breakdown, type Host } from "../hosts/Host.js";

/** One host at a time, started when it is first needed and again after it has broken down. */
export class Lane<H extends Host> {
  private host: H | undefined;

  constructor(private readonly start: () => Promise<H>) {}

  async use<T>(work: (host: H) => Promise<T>): Promise<T | Breakdown> {
    this.host ??= await this.start();
    try {
      return await work(this.host);
    } catch (error) {
      await this.close();
      if (error instanceof Breakdown) return error;
      throw error;
    }
  }

  async close(): Promise<void> {
    const { host } = this;
    this.host = undefined;
    await host?.close();
  }
}

/** Spreads jobs over several lanes. */
export class Pool<H extends Host> {
  private readonly lanes: readonly Lane<H>[];

  constructor(size: number, start: () => Promise<H>) {
    this.lanes = Array.from({ length: size }, () => new Lane(start));
  }

  get first(): Lane<H> {
    return this.lanes[0];
  }

  /** A job is drawn only when a lane is free for it, so memory does not grow with their number. */
  async run<Job>(
    jobs: AsyncIterable<Job> | Iterable<Job>,
    work: (job: Job, lane: Lane<H>, laneNumber: number) => Promise<void>,
  ): Promise<void> {
    const queue = (async function* () {
      yield* jobs;
    })();
    // A lane that throws leaves its loop, which ends the queue for the others.
    const outcomes = await Promise.allSettled(
      this.lanes.map(async (lane, number) => {
        for await (const job of queue) await work(job, lane, number);
      }),
    );
    for (const outcome of outcomes) if (outcome.status === "rejected") throw outcome.reason;
  }

  async close(): Promise<void> {
    await Promise.all(this.lanes.map((lane) => lane.close()));
  }
}
