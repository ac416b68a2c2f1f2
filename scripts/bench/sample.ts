import { measure } from "mitata";

/** The median nanoseconds of a call, over about so many milliseconds of calls. */
export async function sample(run: () => unknown, milliseconds: number): Promise<number> {
  // mitata would repeat a call several times, however long it takes.
  const start = performance.now();
  run();
  const once = performance.now() - start;
  if (once > milliseconds) return once * 1e6;
  // mitata's default batch of 4,096 short calls would outlast the whole sample.
  const options = { min_cpu_time: milliseconds * 1e6, min_samples: 3, batch_samples: 32, gc: false };
  return (await measure(run, options)).p50;
}
