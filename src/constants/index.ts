export * from "./everyday.js";
