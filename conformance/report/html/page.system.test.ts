// Needs Chromium: `npm run test:system` runs it, and `npm test` does not.
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { folderWith, removeFolders, strictfp } from "../../../scripts/testing/cli.js";
import { launchBrowser } from "../../hosts/browser.js";
import { findEngine } from "../../hosts/engines.js";
import { excerpt, SIN } from "../../testing.js";

const HOSTILE = '</pre><img src="x"><script>document.title = "run"</script>';
let browser;
let page;
const requests = [];

beforeAll(async () => {
  const adapter = `export default { "${SIN}": (x) => { if (x === 0) throw new Error(${JSON.stringify(HOSTILE)}); return Math.sin(x) * (1 + 2 ** -52); } };`;
  const cwd = folderWith({ "v.txt": excerpt([SIN], 200), "<b>.mjs": adapter });
  strictfp(["conform", "--vectors", "v.txt", "--adapter", "strictfp", "--adapter", "<b>.mjs", "--html", "r.html"], {
    cwd,
  });
  browser = await launchBrowser(findEngine("chromium"));
  page = await browser.newPage();
  page.on("request", (request) => requests.push(request.url()));
  await page.goto(pathToFileURL(join(cwd, "r.html")).href);
});

afterAll(async () => {
  await browser?.close();
  removeFolders();
});

const visibleText = () => page.$eval(".matrix", (matrix) => matrix.innerText);

test("a class opens to its members, and a member to its failing calls and its plot", async () => {
  expect(await visibleText()).not.toContain("sin(double)");
  await page.click(".class > summary");
  expect(await visibleText()).toContain("sin(double)");
  expect(await visibleText()).not.toContain("expected");
  await page.click(".member > summary");
  expect(await visibleText()).toMatch(/StrictMath\.sin\(1\.0\)\nexpected/);
  expect(await page.$$eval(".findings .marks.off", (marks) => marks.some((mark) => mark.getBBox().width > 50))).toBe(
    true,
  );
});

test("text from an adapter stays text, and the page loads nothing", async () => {
  expect(await page.$eval("body", (body) => body.textContent)).toContain(JSON.stringify(HOSTILE));
  expect(await page.$$("img, script, .head b")).toEqual([]);
  expect(requests).toHaveLength(1);
});

test.each([1280, 360])("nothing sticks out at a width of %d", async (width) => {
  await page.setViewport({ width, height: 800 });
  expect(await page.$eval("html", (html) => html.scrollWidth)).toBeLessThanOrEqual(width);
});
