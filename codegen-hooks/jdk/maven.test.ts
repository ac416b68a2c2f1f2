import { mavenCommand } from "./maven.js";

test("on Windows, a path with spaces stays one argument, and stays text", () => {
  const args = ["-B", "dependency:copy", "-Dout=C:\\Users\\A B\\", "a&b%PATH%"];
  expect(mavenCommand(args, "win32")).toEqual({
    command: 'mvn -B dependency:copy "-Dout=C:\\Users\\A B\\\\" "a&b"^%"PATH"^%""',
    args: [],
    shell: true,
  });
  expect(mavenCommand(args, "linux")).toEqual({ command: "mvn", args, shell: false });
});
