// From a file's bytes to its text. What the bytes do not settle is never guessed.

export interface Decoded {
  readonly text: string;
  /** Why the text cannot be trusted from `at` on. */
  readonly fault?: { readonly at: number; readonly message: string };
}

/** By the byte-order mark, or by the zero bytes beside the first character, which in Java source is ASCII. */
function detect([a, b, c, d]: Uint8Array): string {
  if ((c === 0 && d === 0 && a !== undefined) || (a === 0 && b === 0)) return "utf-32";
  if ((a === 0xff && b === 0xfe) || (a !== 0 && b === 0)) return "utf-16le";
  return (a === 0xfe && b === 0xff) || a === 0 ? "utf-16be" : "utf-8";
}

/** `fallback` is the encoding of a file that is not marked as UTF-8 or UTF-16. */
export function decode(bytes: Uint8Array, fallback = "utf-8"): Decoded {
  const detected = detect(bytes);
  if (detected === "utf-32")
    return { text: "", fault: { at: 0, message: "the file is in UTF-32 or binary: save it as UTF-8" } };
  const encoding = detected === "utf-8" && bytes[0] !== 0xef ? fallback : detected;
  try {
    const decoder = new TextDecoder(encoding, { fatal: true });
    // Without `stream`, Node 20 reads windows-1252 as Latin-1.
    return { text: decoder.decode(bytes, { stream: true }) + decoder.decode() };
  } catch {
    const text = new TextDecoder(encoding).decode(bytes);
    const advice = "save it as UTF-8, or name its encoding, as in --encoding windows-1252";
    return {
      text,
      fault: { at: text.indexOf("\ufffd"), message: `the file is not valid ${encoding.toUpperCase()}: ${advice}` },
    };
  }
}
