// `NumberFormat`'s statics make a `DecimalFormat`, which extends it. Such a circle can be entered only at the subclass,
// so that comes first here, and everything else imports the class from this module.
export { DecimalFormat } from "./DecimalFormat.js";
export * from "./decimal/numberFormat.js";
