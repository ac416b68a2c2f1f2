import { LineSplitter } from "../format/lines.js";
import { answerLine, type Server } from "./server.js";

/** The main loop for Node and Bun. */
export function serveStreams(server: Server): void {
  const lines = new LineSplitter((line) => process.stdout.write(`${answerLine(server(line))}\n`));
  process.stdin.setEncoding("latin1").on("data", (text: string) => lines.push(text));
  // An adapter may have left a timer running.
  process.stdin.on("end", () => process.exit());
}
