// Adds the lines that select our tasks to the text of a POM, and changes nothing else in it.
import { parseXml, XmlElement, XmlError } from "@rgrove/parse-xml";
import { LocatedError } from "../../UsageError.js";
import { PLUGIN_ARTIFACT, PLUGIN_GROUP, PLUGIN_VERSIONS } from "./plugin.js";

export const TASKS_GROUP = "strictfp";
/** Maven's error for a missing artifact shows its name, so the name says what to do. */
export const TASKS_ARTIFACT = "run-npx-strictfp-j2cl-init";

const TASK_NAME = "strictfp";
const OUTPUT_TYPES = ["bytecode", "transpiled_js", "optimized_js"];
/** Settings that would put another class library in the place of ours. */
const LIBRARY_SETTINGS = ["jreJar", "jreJsZip", "bootstrapJsZip", "bootstrapClasspath", "javacBootstrapClasspathJar"];
const BYTE_ORDER_MARK = /^\xef\xbb\xbf/;

/** An element to write: its name, and its text or its children. A string is a comment. */
type Piece = string | [name: string, content: string | Piece[]];

function lines(piece: Piece, step: string): string[] {
  if (typeof piece === "string") return [`<!-- ${piece} -->`];
  const [name, content] = piece;
  if (typeof content === "string") return [`<${name}>${content}</${name}>`];
  return [`<${name}>`, ...content.flatMap((each) => lines(each, step)).map((line) => step + line), `</${name}>`];
}

function dependency(version: string): Piece[] {
  const parts = Object.entries({ groupId: TASKS_GROUP, artifactId: TASKS_ARTIFACT, version });
  return ["Java's exact numbers. On a new machine, run: npx strictfp j2cl-init", ["dependency", parts]];
}

const mapping = (type: string): Piece => [type, TASK_NAME];

/** What belongs inside the plugin's element. */
export function pomLines(version: string): string {
  const pieces: Piece[] = [
    ["dependencies", dependency(version)],
    ["configuration", [["taskMappings", OUTPUT_TYPES.map(mapping)]]],
  ];
  return pieces.flatMap((piece) => lines(piece, "  ")).join("\n");
}

/** The elements at a path below `parent`. */
function below(parent: XmlElement, path: string): XmlElement[] {
  return path
    .split("/")
    .reduce(
      (found, name) =>
        found.flatMap(
          ({ children }) => children.filter((each) => each instanceof XmlElement && each.name === name) as XmlElement[],
        ),
      [parent],
    );
}

export interface EditedPom {
  readonly text: string;
  readonly pluginVersion: string;
  /** The lines that go and come, as in a diff. */
  readonly change: readonly string[];
}

class Editor {
  private readonly project: XmlElement;
  private readonly edits: { start: number; end: number; text: string }[] = [];
  private readonly newline: string;

  constructor(
    private readonly file: string,
    private readonly text: string,
  ) {
    this.newline = text.includes("\r\n") ? "\r\n" : "\n";
    try {
      this.project = parseXml(text, { includeOffsets: true }).root as XmlElement;
    } catch (error) {
      if (!(error instanceof XmlError)) throw error;
      this.refuse(error.pos, `this is no XML that strictfp can read: ${error.message.replace(/ \(line [^]*/, "")}`);
    }
  }

  private refuse(position: number, cause: string): never {
    const before = this.text.slice(0, position).split("\n");
    const place = `${this.file}:${before.length}:${before[before.length - 1].length + 1}`;
    throw new LocatedError(`${place}: ${cause}. Nothing was changed; --print shows the lines to add by hand`);
  }

  /** The text of a child, with the POM's own properties filled in. */
  private value(parent: XmlElement, path: string): string | undefined {
    let text = below(parent, path)[0]?.text.trim();
    for (let depth = 0; depth < 10; depth++) {
      text = text?.replace(
        /\$\{([^}/]+)\}/g,
        (whole, name) => below(this.project, `properties/${name}`)[0]?.text.trim() ?? whole,
      );
    }
    return text;
  }

  /** `undefined` if something else is before it on its line. */
  private indent(position: number): string | undefined {
    const start = this.text.slice(this.text.lastIndexOf("\n", position) + 1, position);
    return /^[ \t]*$/.test(start) ? start : undefined;
  }

  /** Adds pieces at the end of the element at `path` below `parent`, which is made if it is missing. */
  private add(parent: XmlElement, path: readonly string[], pieces: Piece[], step: string): void {
    if (pieces.length === 0) return;
    const child = path.length > 0 ? below(parent, path[0])[0] : undefined;
    if (child !== undefined) return this.add(child, path.slice(1), pieces, step);
    const wrapped = path.reduceRight((content, name): Piece[] => [[name, content]], pieces);
    const own = this.indent(parent.start);
    const [inner, outer] = own === undefined ? ["", ""] : [this.newline + own + step, this.newline + own];
    const added = wrapped
      .flatMap((piece) => lines(piece, own === undefined ? "" : step))
      .map((line) => inner + line)
      .join("");
    if (this.text.startsWith("/>", parent.end - 2)) {
      this.edits.push({ start: parent.end - 2, end: parent.end, text: `>${added}${outer}</${parent.name}>` });
      return;
    }
    const close = this.text.lastIndexOf("</", parent.end - 1);
    const isOnOwnLine = this.indent(close) !== undefined;
    const at = isOnOwnLine ? this.text.lastIndexOf(this.newline, close) : close;
    if (at < parent.start) this.refuse(close, "the file mixes two kinds of line end");
    this.edits.push({ start: at, end: at, text: isOnOwnLine ? added : added + outer });
  }

  private checkSettings(settings: XmlElement): void {
    for (const each of [settings, ...below(settings, "taskMappings")]) {
      if (each.attributes["combine.self"] === "override")
        this.refuse(each.start, "this would override strictfp's settings");
    }
    for (const each of LIBRARY_SETTINGS.flatMap((name) => below(settings, name))) {
      this.refuse(each.start, `strictfp replaces the plugin's own class library, and <${each.name}> names another`);
    }
    for (const each of OUTPUT_TYPES.flatMap((type) => below(settings, `taskMappings/${type}`))) {
      if (each.text.trim() !== TASK_NAME)
        this.refuse(each.start, `the task ${each.name} is already mapped to ${each.text.trim()}`);
    }
    if (this.value(settings, "annotationProcessorMode") === "PREFER_MAVEN") {
      this.refuse(
        settings.start,
        "with annotationProcessorMode PREFER_MAVEN the plugin ignores one of strictfp's tasks",
      );
    }
  }

  private select(plugin: XmlElement, version: string, needsChrome: boolean): void {
    const [outer, inner] = [plugin, below(plugin, "artifactId")[0]].map(({ start }) => this.indent(start) ?? "");
    const step = inner.slice(outer.length) || "  ";
    const ours = below(plugin, "dependencies/dependency").find(
      (each) => this.value(each, "artifactId") === TASKS_ARTIFACT,
    );
    if (ours === undefined) {
      this.add(plugin, ["dependencies"], dependency(version), step);
    } else if (this.value(ours, "version") !== version) {
      const [written] = below(ours, "version");
      if (written === undefined || written.text.includes("${"))
        this.refuse(ours.start, `set this dependency's version to ${version}`);
      this.edits.push({ start: written.start, end: written.end, text: `<version>${version}</version>` });
    }
    const missing = OUTPUT_TYPES.filter((type) => below(plugin, `configuration/taskMappings/${type}`).length === 0).map(
      mapping,
    );
    // The default browser for tests, HtmlUnit, has no BigInt.
    const browser: Piece[] = needsChrome ? [["webdriver", "chrome"]] : [];
    if (below(plugin, "configuration/taskMappings").length > 0 || missing.length === 0) {
      this.add(plugin, ["configuration", "taskMappings"], missing, step);
      this.add(plugin, ["configuration"], browser, step);
    } else {
      this.add(plugin, ["configuration"], [["taskMappings", missing], ...browser], step);
    }
  }

  private pluginVersion(plugins: readonly XmlElement[]): string {
    const [version, other] = new Set(plugins.flatMap((plugin) => this.value(plugin, "version") ?? []));
    const { start } = plugins[0];
    if (version === undefined || version.includes("${")) {
      this.refuse(start, "the plugin's version is not in this file: run the command beside the POM that sets it");
    }
    if (other !== undefined) this.refuse(start, `the plugin has two versions here, ${version} and ${other}`);
    const stranger = plugins.find((plugin) => this.value(plugin, "groupId") !== PLUGIN_GROUP);
    if (stranger !== undefined || !Object.hasOwn(PLUGIN_VERSIONS, version)) {
      const known = `${PLUGIN_GROUP}:${PLUGIN_ARTIFACT}:${Object.keys(PLUGIN_VERSIONS).join(" or ")}`;
      this.refuse((stranger ?? plugins[0]).start, `strictfp's tasks need the plugin ${known}`);
    }
    return version;
  }

  edit(version: string): EditedPom {
    const find = (path: string): XmlElement[] =>
      below(this.project, `${path}/plugins/plugin`).filter(
        (each) => this.value(each, "artifactId") === PLUGIN_ARTIFACT,
      );
    const places = [
      "build/pluginManagement",
      "build",
      "profiles/profile/build/pluginManagement",
      "profiles/profile/build",
    ];
    const plugins = places.flatMap(find);
    if (plugins.length === 0) this.refuse(this.project.start, `this POM does not declare ${PLUGIN_ARTIFACT}`);
    const pluginVersion = this.pluginVersion(plugins);
    const everywhere = (path: string): XmlElement[] => plugins.flatMap((plugin) => below(plugin, path));
    const settings = [...everywhere("configuration"), ...everywhere("executions/execution/configuration")];
    for (const each of settings) this.checkSettings(each);
    const runsTests = everywhere("executions/execution/goals/goal").some(({ text }) => text.trim() === "test");
    const needsChrome = runsTests && settings.every((each) => below(each, "webdriver").length === 0);
    // All other declarations inherit from the first one outside the profiles.
    const [shared] = places.slice(0, 2).flatMap(find);
    for (const plugin of shared ? [shared] : plugins) this.select(plugin, version, needsChrome);
    let text = this.text;
    const change: string[] = [];
    for (const { start, end, text: added } of this.edits.sort((a, b) => a.start - b.start).reverse()) {
      text = text.slice(0, start) + added + text.slice(end);
      const marked = (mark: string, part: string): string[] =>
        part
          .split(/\r?\n/)
          .filter((line) => line.trim())
          .map((line) => mark + line);
      const line = this.text.slice(0, start).split("\n").length;
      change.unshift(`@@ line ${line}`, ...marked("-", this.text.slice(start, end)), ...marked("+", added));
    }
    return { text, pluginVersion, change };
  }
}

/** `text` holds the file's bytes, one to a character, so that any encoding that extends ASCII is kept. */
export function editPom(file: string, text: string, version: string): EditedPom {
  const mark = BYTE_ORDER_MARK.exec(text)?.[0] ?? "";
  const edited = new Editor(file, text.slice(mark.length)).edit(version);
  return { ...edited, text: mark + edited.text };
}
