/** The operators of vector calculus, in Cartesian coordinates. A field takes one position: `vmap` gives it many. */
import { jvp, vmap } from "@jax-js/jax";
import type { FieldOperator } from "../../types/jax/transforms.js";
import { operand, type QuantityRecord, ShapeError, spellShape, typedFunction, type UnitRecord } from "../core/index.js";
import { readFunction } from "./bare-function.js";
import { basisOf } from "./basis.js";
import { rate, readPositions, Variation } from "./differentiation.js";
import { requireSynchronous } from "./lifetime.js";
import { np, type Raw } from "./raw.js";

type Field = (position: Raw) => Raw;

/** The field's slope in a direction, which is borrowed. */
function along(field: Field, direction: Raw): Field {
  return (position) => {
    const [value, slope] = jvp(field, [position], [direction.ref]);
    value.dispose();
    return slope;
  };
}

/** Row k is the derivative of this order along axis k. */
function partials(field: Field, position: Raw, order: 1 | 2): Raw {
  const [basis] = basisOf([position]);
  return vmap((direction: Raw) => {
    const slope = along(field, direction);
    const result = (order === 1 ? slope : along(slope, direction))(position);
    direction.dispose();
    return result;
  })(basis as Raw);
}

/** `problem` says what was expected of the shapes of the position and the value, if they will not do. */
function operator<Order extends 1 | 2>(
  name: string,
  order: Order,
  problem: (x: readonly number[], y: readonly number[]) => string | false,
  combine: (rows: Raw) => Raw,
): FieldOperator<Order> {
  const action = `take a ${name}`;
  return typedFunction((body, options) => {
    const f = readFunction(body, action);
    const argnum = readPositions(options, false) as number;
    const checked = (...values: unknown[]) => {
      const x = operand(values[argnum], action);
      const y = operand(requireSynchronous(f(...values), action), action);
      const expected = x.shape.length > 1 ? "one position (use vmap for many)" : problem(x.shape, y.shape);
      if (!expected) return y;
      throw new ShapeError(
        `Cannot ${action}: expected ${expected}, got a value of shape ${spellShape(y.shape)} at a position of shape ${spellShape(x.shape)}`,
      );
    };
    return (...values: unknown[]) => {
      const { record } = operand(values[argnum], action) as QuantityRecord;
      const variation = new Variation(checked, values, argnum, action);
      const { bare } = variation;
      const rows = partials((position) => bare.run([position])[0] as Raw, variation.point()[0] as Raw, order);
      return rate(combine(rows), bare.outcome.units[0] as UnitRecord, ...Array<UnitRecord>(order).fill(record));
    };
  });
}

/**
 * The sum of a field's second derivatives along each axis of its position. A vector field's is that of each component.
 *
 * @example
 * laplacian((r: Length<Tensor>) => dot(r, r))(Meter([1, 2, 3])); // 6
 */
export const laplacian: FieldOperator<2> = /* @__PURE__ */ operator(
  "Laplacian",
  2,
  () => false,
  (rows) => rows.sum(0),
);

/** The sum of each component's derivative along its own axis. */
export const divergence: FieldOperator<1> = /* @__PURE__ */ operator(
  "divergence",
  1,
  (x, y) => `${x}` !== `${y}` && "a component for each coordinate",
  (rows) => (rows.ndim === 2 ? rows.diagonal() : rows).sum(),
);

/** The curl of a field in three dimensions. In two, it is the one component normal to the plane. */
export const curl: FieldOperator<1> = /* @__PURE__ */ operator(
  "curl",
  1,
  (x, y) => !(`${x}` === `${y}` && (x[0] === 2 || x[0] === 3)) && "two or three coordinates, and as many components",
  (rows) => {
    const turn = (i: number, j: number) => rows.ref.slice(i, j).sub(rows.ref.slice(j, i));
    const result = rows.shape[0] === 2 ? turn(0, 1) : np.stack([turn(1, 2), turn(2, 0), turn(0, 1)]);
    rows.dispose();
    return result;
  },
);
