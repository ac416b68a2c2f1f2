// `npm run setup`: installs the dependencies if any is missing. It is JavaScript because it runs before tsx is there.
import { spawnSync } from "node:child_process";
import process from "node:process";

const npm = (command, stdio) => spawnSync(`npm ${command} --include=dev`, { shell: true, stdio }).status ?? 1;

if (npm("ls", "ignore") !== 0) process.exitCode = npm("ci --ignore-scripts", "inherit");
