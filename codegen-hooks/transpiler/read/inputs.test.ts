import { join, relative } from "node:path";
import { strToU8, zipSync } from "fflate";
import { folderWith, removeFolders } from "../../../scripts/testing/cli.js";
import { packageRoots, sourcesAt } from "./inputs.js";

afterAll(removeFolders);

function jarWith(files) {
  const entries = Object.entries(files).map(([name, text]) => [name, strToU8(text)]);
  return join(folderWith({ "lib.jar": zipSync(Object.fromEntries(entries)) }), "lib.jar");
}

const namesIn = (jar) => sourcesAt([jar]).map(({ path }) => path.slice(`${jar}!/`.length));

test("a jar gives its classes, without descriptors and versions for later JDKs", () => {
  const jar = jarWith({
    "b/B.java": "class B {}",
    "a/A.java": "",
    "a/package-info.java": "",
    "module-info.java": "",
    "META-INF/versions/9/a/A.java": "",
  });
  expect(namesIn(jar)).toEqual(["a/A.java", "b/B.java"]);
  expect(Buffer.from(sourcesAt([jar])[1].content).toString()).toBe("class B {}");
});

test("GWT's super-source is left out", () => {
  const module = '<module><!-- <super-source path="b"/> --><super-source path="emul" /></module>';
  const jar = jarWith({ "a/M.gwt.xml": module, "a/emul/a/b/T.java": "", "a/b/T.java": "", "a/emulator/E.java": "" });
  expect(namesIn(jar)).toEqual(["a/b/T.java", "a/emulator/E.java"]);
});

test("of a jar that holds a whole project, only the main sources count", () => {
  const jar = jarWith({ "p/src/main/java/a/A.java": "", "p/src/test/java/a/ATest.java": "" });
  expect(namesIn(jar)).toEqual(["p/src/main/java/a/A.java"]);
  expect(packageRoots(jar)).toContain("p/src/main/java/");
});

test("a file that is named twice is read once", () => {
  const folder = folderWith({ "A.java": "", "B.java": "" });
  const paths = sourcesAt([join(folder, "B.java"), folder]).map(({ path }) => relative(folder, path));
  expect(paths).toEqual(["B.java", "A.java"]);
});

test.each([sourcesAt, ([path]) => packageRoots(path)])("what is no sources jar is bad input", (read) => {
  expect(() => read([jarWith({ "a/A.class": "" })])).toThrow(/needs the library's -sources\.jar/);
  expect(() => read([join(folderWith({ "x.jar": "<html>" }), "x.jar")])).toThrow(/^cannot read .*x\.jar/);
  expect(() => read(["absent.jar"])).toThrow("cannot read absent.jar: no such file or directory");
});
