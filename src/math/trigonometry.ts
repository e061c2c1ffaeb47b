import type { Decimal } from "decimal.js";
import type { AngleOfPair, CircularFunction, InverseCircularFunction } from "../../types/functions.js";
import {
  apply,
  type Binary,
  Exact,
  ONE,
  operand,
  plainSum,
  quantityOf,
  requireAlike,
  requireLinear,
  typedFunction,
  type Unary,
  type UnitRecord,
  unitRecord,
} from "../core/index.js";
import { Degree, Radian } from "../index.js";
import { mapIn, onPureNumber, tame, tamed } from "./lift.js";

function radian(): UnitRecord {
  return unitRecord(Radian, "take an angle");
}

// Whole quarter turns come off before π comes in, so that sin 180° is 0, sin 30° is ½ and tan 90° is infinite.

function sineOfDegrees(degrees: number, quartersAhead: number): number {
  const turn = degrees % 360;
  const quarters = Math.round(turn / 90);
  const rest = turn - 90 * quarters;
  const quadrant = (quarters + quartersAhead) & 3;
  const radians = (rest * Math.PI) / 180;
  const size = quadrant & 1 ? Math.cos(radians) : Math.abs(rest) === 30 ? rest / 60 : Math.sin(radians);
  return quadrant & 2 ? 0 - size : size;
}

function exactSineOfDegrees(degrees: Decimal, quartersAhead: number): Decimal {
  const turn = degrees.mod(360);
  const quarters = Math.round(turn.toNumber() / 90);
  const rest = turn.sub(90 * quarters);
  const quadrant = (quarters + quartersAhead) & 3;
  const radians = Exact.acos(-1).mul(rest).div(180);
  const size = quadrant & 1 ? radians.cos() : rest.abs().eq(30) ? rest.div(60) : radians.sin();
  return quadrant & 2 ? Exact.sub(0, size) : size;
}

function circular(name: string, ofRadians: Unary, ofDegrees: Unary): CircularFunction {
  const action = `take ${name}`;
  const [inRadians, inDegrees] = [
    tamed(name, ofRadians),
    tamed(name, { ...ofDegrees, form: ["function", `${name}Degrees`] }),
  ];
  return typedFunction((x) => {
    const angle = operand(x, action);
    const { record } = angle;
    const isPure = record.dimension.signature === "1";
    if (!isPure) requireAlike(action, radian(), record);
    const isPartOfTurn = !isPure && record.factor.pi === 12;
    const unit = isPure ? ONE : isPartOfTurn ? unitRecord(Degree, action) : radian();
    return quantityOf(mapIn(unit, isPartOfTurn ? inDegrees : inRadians, angle, action), ONE);
  });
}

/** The sine of an angle, or of a pure number of radians. */
export const sin: CircularFunction = /* @__PURE__ */ circular(
  "sin",
  { float: (x) => Math.sin(x), exact: (x) => x.sin() },
  { float: (x) => sineOfDegrees(x, 0), exact: (x) => exactSineOfDegrees(x, 0) },
);

/** The cosine of an angle, or of a pure number of radians. */
export const cos: CircularFunction = /* @__PURE__ */ circular(
  "cos",
  { float: (x) => Math.cos(x), exact: (x) => x.cos() },
  { float: (x) => sineOfDegrees(x, 1), exact: (x) => exactSineOfDegrees(x, 1) },
);

/** The tangent of an angle, or of a pure number of radians. */
export const tan: CircularFunction = /* @__PURE__ */ circular(
  "tan",
  // decimal.js finds a tangent from the sine alone, which loses digits near a right angle.
  { float: (x) => Math.tan(x), exact: (x) => x.sin().div(x.cos()) },
  {
    float: (x) =>
      Math.abs(x % 90) === 45 ? Math.round(sineOfDegrees(2 * x, 0)) : sineOfDegrees(x, 0) / sineOfDegrees(x, 1) + 0,
    exact: (x) =>
      x.mod(90).abs().eq(45)
        ? exactSineOfDegrees(x.mod(180).mul(2), 0)
        : exactSineOfDegrees(x, 0).div(exactSineOfDegrees(x, 1)).add(0),
  },
);

/** The angle whose sine is a pure number. */
export const asin: InverseCircularFunction = /* @__PURE__ */ onPureNumber(
  "asin",
  { float: (x) => Math.asin(x), exact: (x) => x.asin() },
  radian,
);

/** The angle whose cosine is a pure number. */
export const acos: InverseCircularFunction = /* @__PURE__ */ onPureNumber(
  "acos",
  { float: (x) => Math.acos(x), exact: (x) => x.acos() },
  radian,
);

/** The angle whose tangent is a pure number. */
export const atan: InverseCircularFunction = /* @__PURE__ */ onPureNumber(
  "atan",
  { float: (x) => Math.atan(x), exact: (x) => x.atan() },
  radian,
);

const ANGLE_OF: Binary = {
  form: ["atan2"],
  float: (y, x) => Math.atan2(y, x),
  exact: (y, x) => Exact.atan2(tame(y, "atan2"), tame(x, "atan2")),
};

/** The angle, from −π to π, of the point (x, y). The two may be of any one dimension. */
export const atan2: AngleOfPair = /* @__PURE__ */ typedFunction((y, x) => {
  const action = "take atan2";
  const [rise, run] = [operand(y, action), operand(x, action)];
  requireLinear(rise.record, `${action} of`);
  requireLinear(run.record, `${action} of`);
  return apply({ ...plainSum(rise.record, run.record, action, ANGLE_OF), unit: radian() }, rise, run);
});
