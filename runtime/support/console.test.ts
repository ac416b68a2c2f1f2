import { RuntimeException } from "../java/lang/RuntimeException.js";
import { uncatchable } from "../java/lang/unsupported.js";
import { runMain } from "./console.js";

function failureOf(thrown, frames) {
  let printed = "";
  const main = () => {
    throw thrown;
  };
  return [runMain(main, { out() {}, err: (text) => (printed += text), frames }), printed];
}

const frame = (methodName, lineNumber) => ({ className: "A", methodName, fileName: "A.java", lineNumber });

test("an uncaught exception shows the frames that the host knows", () => {
  const cause = new RuntimeException("inner");
  const frames = (exception) => [frame("f", exception === cause ? 7 : 9), frame("main", 3)];
  expect(failureOf(new RuntimeException("outer", cause), frames)).toEqual([
    1,
    'Exception in thread "main" java.lang.RuntimeException: outer\n\tat A.f(A.java:9)\n\tat A.main(A.java:3)\n' +
      "Caused by: java.lang.RuntimeException: inner\n\tat A.f(A.java:7)\n\t... 1 more\n",
  ]);
});

test("a refusal ends the program with its message", () => {
  expect(failureOf(uncatchable(new Error("no files")))).toEqual([1, 'Exception in thread "main" no files\n']);
});
