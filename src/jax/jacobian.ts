/** Derivatives of every value by every input. */
import { jvp, vjp, vmap } from "@jax-js/jax";
import type { Hessian, Jacobian } from "../../types/jax/transforms.js";
import { type Shape, typedFunction } from "../core/index.js";
import { readFunction, type UserFunction } from "./bare-function.js";
import { basisOf, cut, total } from "./basis.js";
import { backwards, type Positions, readPositions, Variation } from "./differentiation.js";
import type { Raw } from "./raw.js";

const ACTION = "take a Jacobian";

/** Up to this many inputs, forward mode is cheap whatever the result's size, which takes a run to learn. */
const FEW = 16;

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

function jacobianOf(f: UserFunction, argnums: Positions, action = ACTION): UserFunction {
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
