import { BigInteger } from "strictfp";
import type { Contender, Group, Row } from "../harness.js";
import { randomWords } from "../inputs.js";

const COUNT = 256;
const next = randomWords(3);

function operands(bits: number): bigint[] {
  const word = (): string => (next() >>> 0).toString(16).padStart(8, "0");
  return Array.from({ length: COUNT }, () => BigInt(`0x${Array.from({ length: bits / 32 }, word).join("")}`));
}

function group(bits: number): Group {
  const [x, y, half] = [operands(bits), operands(bits), operands(bits / 2)];
  const [a, b, divisors] = [x, y, half].map((values) => values.map((value) => new BigInteger(value)));

  // Every result is stored, so none can be optimized away. The last one is compared.
  const ours = [...a];
  const bare = [...x];
  const row = (name: string, strictfp: () => void, bigint: () => void): Row => {
    const contenders: Record<string, Contender> = {
      strictfp: () => (strictfp(), ours[COUNT - 1].toBigInt()),
      bigint: () => (bigint(), bare[COUNT - 1]),
    };
    return { name, operations: COUNT, contenders, exactPeers: ["bigint"] };
  };

  // prettier-ignore
  const rows = [
    row("add",
      () => { for (let i = 0; i < COUNT; i++) ours[i] = a[i].add(b[i]); },
      () => { for (let i = 0; i < COUNT; i++) bare[i] = x[i] + y[i]; }),
    row("subtract",
      () => { for (let i = 0; i < COUNT; i++) ours[i] = a[i].subtract(b[i]); },
      () => { for (let i = 0; i < COUNT; i++) bare[i] = x[i] - y[i]; }),
    row("multiply",
      () => { for (let i = 0; i < COUNT; i++) ours[i] = a[i].multiply(b[i]); },
      () => { for (let i = 0; i < COUNT; i++) bare[i] = x[i] * y[i]; }),
    row("divide",
      () => { for (let i = 0; i < COUNT; i++) ours[i] = a[i].divide(divisors[i]); },
      () => { for (let i = 0; i < COUNT; i++) bare[i] = x[i] / half[i]; }),
    row("mod",
      () => { for (let i = 0; i < COUNT; i++) ours[i] = a[i].mod(divisors[i]); },
      () => { for (let i = 0; i < COUNT; i++) bare[i] = x[i] % half[i]; }),
  ];
  return { name: `BigInteger, ${bits} bits`, rows, targets: { bigint: 1 / 1.3 } };
}

export default [group(256), group(2048)] satisfies Group[];
