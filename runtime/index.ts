// The root entry point: every class, and the types that its signatures use.
export * from "./exports/numbers.js";
export * from "./exports/language.js";
export * from "./exports/text.js";
export * from "./exports/formats.js";
export * from "./exports/random.js";
export * from "./exports/bytes.js";
export * from "./exports/streams.js";
export * from "./exports/collections.js";
