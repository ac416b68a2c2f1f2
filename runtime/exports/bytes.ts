export { Charset } from "../java/nio/charset/Charset.js";
export { StandardCharsets } from "../java/nio/charset/StandardCharsets.js";
