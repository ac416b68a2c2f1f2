/** Fewer files than this are done before anyone wonders. */
const MANY_FILES = 50;

/** Says on standard error what starts now, if there is much to do. */
export function progress(fileCount: number, step: string): void {
  if (fileCount >= MANY_FILES) console.error(`${step} (at ${process.uptime().toFixed(0)} s)`);
}
