// A program in any language as a host, over the line protocol of docs/other-runtimes.md.
import { arrayText, plainText } from "../format/literals.js";
import { type Callee, isArrayValue, OBJECT, type Thrown } from "../format/model.js";
import { Damage, Scanner } from "../format/Scanner.js";
import { exceptionClass } from "../replay/adapterSubject.js";
import type { Batch, BatchResult } from "../replay/batch.js";
import { BatchPlayer } from "../replay/BatchPlayer.js";
import { Interruption, Missing } from "../replay/Player.js";
import type { Subject } from "../replay/Subject.js";
import { isWithinSpecification } from "../replay/tolerance.js";
import { Breakdown, type Host, PATIENCE, within } from "./Host.js";
import { LineProcess } from "./LineProcess.js";

const PROTOCOL_VERSION = 1;

/** An object or array that lives in the program. */
class Handle {
  constructor(readonly name: string) {}

  toString(): string {
    return this.name;
  }
}

/** The case cannot go on until the program has answered this request. */
class Unanswered extends Interruption {
  constructor(readonly request: string) {
    super();
  }
}

class Garbage extends Interruption {
  constructor(readonly cause: string) {
    super();
  }
}

/**
 * The player is synchronous and the program is not. So a case is played until it needs an answer that has not come
 * yet; once it has, the case is played again from its start, and the earlier requests are answered from memory.
 */
export class CommandHost implements Host, Subject {
  private readonly child: LineProcess;
  private readonly scanner: Scanner = new Scanner(new Map());
  private readonly lacking = new Set<string>();
  private answers: string[] = [];
  private answersUsed: number = 0;
  private holdsObjects: boolean = false;

  constructor(
    command: string,
    private readonly timeout: number,
  ) {
    this.child = new LineProcess(command, [], { shell: true });
  }

  async greet(): Promise<void> {
    const answer = await within(this.timeout * PATIENCE, this.child.exchange(`strictfp\t${PROTOCOL_VERSION}`));
    if (!/^\ufeff?(void|missing)\s*$/.test(answer)) {
      throw new Breakdown(
        `answers garbage: the first line must get "void" or "missing", not ${JSON.stringify(answer.slice(0, 80))}`,
      );
    }
  }

  async play(batch: Batch): Promise<BatchResult> {
    const player = new BatchPlayer(batch, this, isWithinSpecification);
    for (let position = 0; position < player.cases.length; position++) {
      this.answers = [];
      for (let request; (request = this.attempt(player, position)) !== undefined;) {
        this.answers.push(await within(this.timeout, this.child.exchange(request)));
      }
      if (this.holdsObjects) await within(this.timeout, this.child.exchange("forget"));
      this.holdsObjects = false;
    }
    return player.finish();
  }

  /** The request that the case waits for, or `undefined` once it has its verdict. */
  private attempt(player: BatchPlayer, position: number): string | undefined {
    this.answersUsed = 0;
    try {
      player.play(position);
      return undefined;
    } catch (error) {
      if (error instanceof Unanswered) return error.request;
      throw error instanceof Garbage ? new Breakdown(`answers garbage: ${error.cause}`) : error;
    }
  }

  close(): Promise<void> {
    return this.child.close();
  }

  /** @param subject what counts as missing if the program lacks it */
  private ask<T>(subject: string, request: () => string[], read: (scanner: Scanner) => T): T {
    if (this.answersUsed === this.answers.length) {
      throw this.lacking.has(subject) ? new Missing(subject) : new Unanswered(request().join("\t"));
    }
    const answer = this.answers[this.answersUsed++];
    const scanner = this.scanner.start(answer);
    try {
      if (answer.trim() === "missing") {
        this.lacking.add(subject);
        throw new Missing(subject);
      }
      const thrown = scanner.accept("throws") ? readThrown(scanner) : undefined;
      const value = thrown ? undefined : read(scanner);
      if (!scanner.atEnd()) scanner.fail("the end of the line");
      if (thrown) throw thrown;
      return value as T;
    } catch (error) {
      throw error instanceof Damage ? new Garbage(error.message) : error;
    }
  }

  private readValue(scanner: Scanner, type: string): unknown {
    if (type === "V") return scanner.expect("void");
    if (type.length === 1) return scanner.value(type, false);
    if (scanner.accept("null")) return null;
    if (!scanner.accept("@")) return scanner.string();
    this.holdsObjects = true;
    return new Handle(`@${scanner.name()}`);
  }

  link({ key, inputs, result }: Callee): (...values: unknown[]) => unknown {
    return (...values) =>
      this.ask(
        key,
        () => ["call", key, ...values.map((value, i) => plainText(value, inputs[i]))],
        (scanner) => this.readValue(scanner, result),
      );
  }

  toLong(value: bigint): bigint {
    return value;
  }

  fromLong(value: unknown): bigint {
    return value as bigint;
  }

  toArray(element: string, items: unknown[]): unknown {
    const request = (): string[] => [
      "array",
      arrayText(
        element,
        items.map((item) => plainText(item, element)),
      ),
    ];
    return this.ask("arrays", request, (scanner) => this.readValue(scanner, OBJECT));
  }

  fromArray(element: string, value: unknown): unknown[] | undefined {
    if (!(value instanceof Handle)) return undefined;
    const readItems = (scanner: Scanner): unknown[] | undefined => {
      if (element === OBJECT) {
        scanner.expect("Object[");
        return scanner.items(() => this.readValue(scanner, OBJECT));
      }
      const array = scanner.value(`[${element}`, false);
      return isArrayValue(array) ? [...array.items] : undefined;
    };
    return this.ask("arrays", () => ["items", value.name], readItems);
  }

  isInstance(value: unknown): boolean {
    return value instanceof Handle;
  }

  describeThrown(error: unknown): Thrown {
    return error as Thrown;
  }
}

function readThrown(scanner: Scanner): Thrown {
  const className = exceptionClass(scanner.word("the exception's class"));
  return { kind: "thrown", className, message: scanner.atEnd() || scanner.accept("null") ? null : scanner.string() };
}
