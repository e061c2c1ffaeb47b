export { codata } from "./codata.js";
export { uncertaintyOf } from "./constant.js";
export * from "./generated/named.js";
