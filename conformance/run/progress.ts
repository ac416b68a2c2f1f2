import { SingleBar } from "cli-progress";

export interface Progress {
  update(fraction: number, detail: string): void;
  stop(): void;
}

const STEPS = 10_000;
const LOG_INTERVAL_MILLISECONDS = 15_000;

/** A bar on standard error. Where that is no terminal, a long run writes a line now and then, and a short one nothing. */
export function showProgress(title: string, isLong: boolean): Progress {
  const bar = new SingleBar({
    format: "{title} [{bar}] {percentage}% {duration_formatted} {detail}",
    barsize: 20,
    stream: process.stderr,
    clearOnComplete: true,
    noTTYOutput: isLong,
    notTTYSchedule: LOG_INTERVAL_MILLISECONDS,
    linewrap: true,
  });
  bar.start(STEPS, 0, { title, detail: "" });
  return {
    update: (fraction, detail) => bar.update(Math.min(fraction, 1) * STEPS, { detail }),
    stop: () => bar.stop(),
  };
}
