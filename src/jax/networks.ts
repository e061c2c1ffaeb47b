/** Where physics meets a neural network: quantities in as features, and an equation out as a loss. */
import type { Assemble, ResidualLoss, ResidualOptions } from "../../types/jax/networks.js";
import {
  broadcastShapes,
  checkOptions,
  InvalidArgumentError,
  inUnit,
  isCheckedBelow,
  isUnit,
  ONE,
  operand,
  QuantityRecord,
  quantityOf,
  quote,
  reject,
  requireAlike,
  requireLinear,
  type Shape,
  ShapeError,
  spellShape,
  stepOf,
  typedFunction,
  type UnitRecord,
  unitRecord,
  ValueArray,
} from "../core/index.js";
import { tensorOf } from "./bare-function.js";
import { ENGINE } from "./engine.js";
import { np } from "./raw.js";
import { tidy } from "./tensor.js";
import { commonDtype, rawOf } from "./tensor-value.js";

/** The gap between two readings, which are alike. It has a true zero whatever they are. */
function gap(left: QuantityRecord, right: QuantityRecord, action: string): QuantityRecord {
  const step = stepOf(left.record);
  return quantityOf(left.value, step).sub(quantityOf(inUnit(right, left.record, action).value, step));
}

/** A size to divide by, in the steps of `unit`. */
function readSize(given: unknown, unit: UnitRecord, action: string): QuantityRecord {
  const size = operand(given, action);
  requireLinear(size.record, `${action} by`);
  const { value } = inUnit(size, stepOf(unit), action);
  const isUsable = (x: number) => Number.isFinite(x) && x !== 0;
  if (!(value instanceof ValueArray ? value.engine || value.data.every(isUsable) : isUsable(Number(value)))) {
    throw new InvalidArgumentError(`Cannot ${action}: expected a finite scale other than zero, got ${size}`);
  }
  return quantityOf(value, stepOf(unit));
}

function feature(given: unknown, scale: unknown, name: string): QuantityRecord {
  const action = `scale the feature ${quote(name)}`;
  const x = operand(given, action);
  if (isUnit(scale)) {
    requireAlike(action, unitRecord(scale, action), x.record);
    return quantityOf(x.to(scale).value, ONE);
  }
  if (typeof scale === "number" || scale instanceof QuantityRecord) {
    const size = operand(scale, action);
    requireLinear(size.record, `${action} by`);
    return inUnit(x, size.record, action).div(readSize(size, size.record, action));
  }
  const isRange = typeof scale === "object" && scale && `${Object.keys(scale).sort()}` === "max,min";
  if (!isRange) reject(action, "a unit, a quantity or { min, max }", scale);
  const range = scale as Record<"min" | "max", unknown>;
  const [min, max] = [operand(range.min, action), operand(range.max, action)];
  const width = readSize(gap(min, max, action).neg(), min.record, action);
  return gap(inUnit(x, min.record, action), min, action)
    .div(width)
    .mul(2)
    .sub(1);
}

/**
 * A network's inputs: pure numbers, along a new last axis, in the order of `scales`. A unit gives the reading in it, a
 * quantity divides, and `{ min, max }` maps that range onto −1 to 1. The values broadcast.
 *
 * @example
 * assemble({ x: Centimeter(50), t: Second(3) }, { x: Meter, t: { min: Second(0), max: Second(4) } }); // [0.5, 0.5]
 */
export const assemble: Assemble = /* @__PURE__ */ typedFunction((values, scales) => {
  const action = "assemble features";
  for (const given of [values, scales]) {
    if (typeof given !== "object" || !given || given instanceof QuantityRecord)
      reject(action, "an object or a list", given);
  }
  const entries = Object.entries(scales as object);
  if (!entries.length) throw new InvalidArgumentError(`Cannot ${action}: expected at least one scale`);
  return tidy(() => {
    const named = new Map(Object.entries(values as object));
    const features = entries.map(([name, scale]) => feature(named.get(name), scale, name));
    const shape = features.reduce<Shape>((joint, { shape }) => broadcastShapes(joint, shape), []);
    const dtype = commonDtype(features.map(({ value }) => value));
    const columns = features.map(({ value }) => np.broadcastTo(rawOf(value, dtype), [...shape]));
    return tensorOf(np.stack(columns, shape.length), ONE);
  });
});

/**
 * The mean square of the gap between an equation's two sides, which must be of one dimension. With a `scale` of that
 * dimension it is a pure number, and so can be added to other losses.
 *
 * @example
 * residualLoss(mass.mul(acceleration), force, { scale: Newton(10) });
 */
export const residualLoss: ResidualLoss = /* @__PURE__ */ typedFunction((first, second, options) => {
  const action = "balance the equation";
  const [left, right] = [operand(first, action), operand(second, action)];
  const { scale } = checkOptions<ResidualOptions<unknown>>(options, { scale: isCheckedBelow });
  requireAlike(action, left.record, right.record);
  // Shapes [n] and [n, 1] would broadcast to every pair of samples, and give a loss that looks fine.
  if (left.shape.length && right.shape.length && `${left.shape}` !== `${right.shape}`) {
    throw new ShapeError(
      `Cannot ${action}: expected sides of one shape, or one value on a side, got ${spellShape(left.shape)} and ${spellShape(right.shape)}`,
    );
  }
  return tidy(() => {
    const residual = gap(left, right, action);
    const scaled = scale === undefined ? residual : residual.div(readSize(scale, left.record, "scale the residual"));
    const { value, record } = scaled.pow(2);
    return quantityOf(ENGINE.reduce(["mean"], value, undefined, false), record);
  });
});
