/** Roots, exponentials and logarithms. */
import type { Decimal } from "decimal.js";
import type { PureFunction, RootFunction, SizeFunction } from "../../types/functions.js";
import { Exact, operand, typedFunction } from "../core/index.js";
import { onPureNumber } from "./lift.js";

/** The square root. */
export const sqrt: RootFunction<2> = /* @__PURE__ */ typedFunction((x) => operand(x, "take a root").sqrt());

/** The cube root. */
export const cbrt: RootFunction<3> = /* @__PURE__ */ typedFunction((x) => operand(x, "take a root").cbrt());

/** The quantity without its sign. */
export const abs: SizeFunction = /* @__PURE__ */ typedFunction((x) => operand(x, "take abs").abs());

/** e to the power of a pure number. */
export const exp: PureFunction = /* @__PURE__ */ onPureNumber("exp", {
  float: (x) => Math.exp(x),
  exact: (x) => x.exp(),
});

/** The natural logarithm of a pure number. */
export const ln: PureFunction = /* @__PURE__ */ onPureNumber("ln", { float: (x) => Math.log(x), exact: (x) => x.ln() });

/** The logarithm to base 10 of a pure number. */
export const log10: PureFunction = /* @__PURE__ */ onPureNumber("log10", {
  float: (x) => Math.log10(x),
  exact: (x) => x.log(10),
});

/** The logarithm to base 2 of a pure number. */
export const log2: PureFunction = /* @__PURE__ */ onPureNumber("log2", {
  float: (x) => Math.log2(x),
  exact: (x) => x.log(2),
});

/** Past this, e⁻ˣ is lost beside eˣ in 40 digits. decimal.js's own series would take seconds there. */
const FAR = 50;

function halfExp(x: Decimal): Decimal {
  return x.abs().exp().div(2);
}

/** The hyperbolic sine of a pure number. */
export const sinh: PureFunction = /* @__PURE__ */ onPureNumber("sinh", {
  float: (x) => Math.sinh(x),
  exact: (x) => (x.abs().gt(FAR) ? halfExp(x).mul(x.s) : x.sinh()),
});

/** The hyperbolic cosine of a pure number. */
export const cosh: PureFunction = /* @__PURE__ */ onPureNumber("cosh", {
  float: (x) => Math.cosh(x),
  exact: (x) => (x.abs().gt(FAR) ? halfExp(x) : x.cosh()),
});

/** The hyperbolic tangent of a pure number. */
export const tanh: PureFunction = /* @__PURE__ */ onPureNumber("tanh", {
  float: (x) => Math.tanh(x),
  exact: (x) => (x.abs().gt(FAR) ? new Exact(x.s) : x.tanh()),
});

/** The inverse hyperbolic sine of a pure number. */
export const asinh: PureFunction = /* @__PURE__ */ onPureNumber("asinh", {
  float: (x) => Math.asinh(x),
  exact: (x) => x.asinh(),
});

/** The inverse hyperbolic cosine of a pure number. */
export const acosh: PureFunction = /* @__PURE__ */ onPureNumber("acosh", {
  float: (x) => Math.acosh(x),
  exact: (x) => x.acosh(),
});

/** The inverse hyperbolic tangent of a pure number. */
export const atanh: PureFunction = /* @__PURE__ */ onPureNumber("atanh", {
  float: (x) => Math.atanh(x),
  exact: (x) => x.atanh(),
});
