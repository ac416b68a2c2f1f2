// Runs one job at one size, in a process of its own so that the peak of memory is that job's.
import { median } from "../harness.js";
import { JOBS } from "./jobs.js";

const RUNS = 3;

const [name, size] = process.argv.slice(2);
const work = JOBS[name].prepare(Number(size));
const time = (): number => {
  const start = performance.now();
  work();
  return performance.now() - start;
};
const before = process.memoryUsage.rss();
time();
const megabytes = Math.max(0, process.resourceUsage().maxRSS * 1024 - before) / 1e6;
console.log(JSON.stringify({ milliseconds: median(Array.from({ length: RUNS }, time)), megabytes }));
