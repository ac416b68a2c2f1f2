import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { folderWith, removeFolders, strictfp } from "../../testing/cli.js";

afterAll(removeFolders);

test("a cache that is cut short or damaged inside is replaced", () => {
  const home = folderWith();
  const run = () => strictfp(["eval", "1 << 33"], { env: { ...process.env, XDG_CACHE_HOME: home } });
  run();
  const file = join(home, "strictfp", readdirSync(join(home, "strictfp"))[0], "code.bin");
  const whole = readFileSync(file);
  for (const damaged of [whole.subarray(0, whole.length >> 1), Buffer.from(whole).fill(0xff, 200, 20_000)]) {
    writeFileSync(file, damaged);
    expect(run()).toMatchObject({ status: 0, stdout: "2\n" });
    expect(readFileSync(file).equals(damaged)).toBe(false);
  }
});
