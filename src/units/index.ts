export * from "./generated/catalogue.js";
export * from "./generated/prefixes.js";
