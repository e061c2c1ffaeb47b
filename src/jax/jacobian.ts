/** Derivatives of every value by every input. */
import { jvp, vjp, vmap } from "@jax-js/jax";
import type { Hessian, Jacobian } from "../../types/jax/transforms.js";
import { LimitError, type Shape, sizeOf, typedFunction } from "../core/index.js";
import { readFunction, type UserFunction } from "./bare-function.js";
import { backwards, type Positions, readPositions, Variation } from "./differentiation.js";
import { np, type Raw } from "./raw.js";

const ACTION = "take a Jacobian";

/** Up to this many inputs, forward mode is cheap whatever the result's size, which takes a run to learn. */
const FEW = 16;

/** The basis of a larger space would not fit in WebAssembly's memory beside what is made of it. */
const MAX_DIRECTIONS = 10_000;

const total = (shapes: readonly Shape[]) => shapes.reduce((sum, shape) => sum + sizeOf(shape), 0);

/** For each array, its part of every unit vector of the space that they span together. It borrows them. */
export function basisOf(arrays: readonly Raw[]): Raw[] {
  const count = total(arrays.map(({ shape }) => shape));
  if (count > MAX_DIRECTIONS) {
    throw new LimitError(
      `Cannot differentiate in ${count} directions: the limit is ${MAX_DIRECTIONS}. Use grad or vmap`,
    );
  }
  let start = 0;
  return arrays.map(({ shape, size, dtype }) => {
    const places = np.arange(start, start + size, 1, { dtype: np.int32 });
    start += size;
    const rows = np.arange(0, count, 1, { dtype: np.int32 }).reshape([count, 1]);
    return rows
      .equal(places)
      .astype(dtype)
      .reshape([count, ...shape]);
  });
}

/** Takes over an array whose first axis runs over a basis, and cuts that axis into the shapes that the basis spans. */
function cut(raw: Raw, shapes: readonly Shape[]): Raw[] {
  const rest = raw.shape.slice(1);
  let end = 0;
  const parts = shapes.map((shape) => {
    const start = end;
    end += sizeOf(shape);
    return raw.ref.slice([start, end]).reshape([...shape, ...rest]);
  });
  raw.dispose();
  return parts;
}

/** By output, then by input. Each block has the output's axes, then the input's. */
type Blocks = Raw[][];

function forward({ bare, inputs }: Variation, point: Raw[]): Blocks {
  const shapes = inputs.map(({ shape }) => shape);
  const along = (direction: Raw[]) => {
    const [values, slopes] = jvp(bare.run, [point], [direction]);
    for (const value of values) value.dispose();
    return slopes;
  };
  return vmap(along)(basisOf(point)).map((columns) =>
    cut(columns, shapes).map((block, input) => {
      const axes = [...block.shape.keys()];
      return block.transpose([...axes.splice((shapes[input] as Shape).length), ...axes]);
    }),
  );
}

/** Nothing if the outputs are the more, so that forward mode is the cheaper. */
function reverse(variation: Variation): Blocks | undefined {
  const [values, pullBack] = vjp(variation.bare.run, [variation.point()]);
  try {
    const shapes = values.map(({ shape }) => shape);
    if (total(shapes) >= total(variation.inputs.map(({ shape }) => shape))) return undefined;
    const rows = vmap((direction: Raw[]) => pullBack(direction)[0])(basisOf(values)).map((raw) => cut(raw, shapes));
    return shapes.map((_, output) => rows.map((blocks) => blocks[output] as Raw));
  } finally {
    for (const value of values) value.dispose();
    pullBack.dispose();
  }
}

export function jacobianOf(f: UserFunction, argnums: Positions, action = ACTION): UserFunction {
  return (...values) => {
    const variation = new Variation(f, values, argnums, action);
    const isFew = total(variation.inputs.map(({ shape }) => shape)) <= FEW;
    const blocks = (!isFew && backwards(() => reverse(variation))) || forward(variation, variation.point());
    const { rebuild, units } = variation.bare.outcome;
    return rebuild(units.map((unit, output) => variation.derivatives(blocks[output] as Raw[], unit)));
  };
}

/**
 * The derivative of each value by each input. Its shape is the result's followed by the argument's.
 *
 * @example
 * jacobian((t: Time<Tensor>) => stack([t, t.mul(2)]).mul(MeterPerSecond(3)))(Second(1)); // [3, 6] m/s
 */
export const jacobian: Jacobian = /* @__PURE__ */ typedFunction((f, options) =>
  jacobianOf(readFunction(f, ACTION), readPositions(options)),
);

/** The second derivatives: the Jacobian of the Jacobian. */
export const hessian: Hessian = /* @__PURE__ */ typedFunction((f, options) => {
  const action = "take a Hessian";
  const argnums = readPositions(options);
  return jacobianOf(jacobianOf(readFunction(f, action), argnums, action), argnums, action);
});
