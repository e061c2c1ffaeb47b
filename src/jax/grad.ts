/** Derivatives of one value, by reverse mode. */
import { valueAndGrad as differentiateRaw } from "@jax-js/jax";
import type { Grad, ValueAndGrad } from "../../types/jax/transforms.js";
import { operand, ShapeError, spellShape, typedFunction, type UnitRecord } from "../core/index.js";
import { readFunction, tensorOf } from "./bare-function.js";
import { backwards, readPositions, Variation } from "./differentiation.js";
import { requireSynchronous } from "./lifetime.js";
import type { Raw } from "./raw.js";

const ACTION = "take a gradient";

function differentiating(finish: (value: Raw, unit: UnitRecord, gradient: unknown) => unknown) {
  return (body: unknown, options: unknown) => {
    const f = readFunction(body, ACTION);
    const argnums = readPositions(options);
    const single = (...values: unknown[]) => {
      const y = operand(requireSynchronous(f(...values), ACTION), ACTION);
      if (!y.shape.length) return y;
      throw new ShapeError(
        `Cannot ${ACTION}: expected one value, got shape ${spellShape(y.shape)}. Use vmap(grad(f)) or jacobian(f), or take a sum`,
      );
    };
    return (...values: unknown[]) => {
      const variation = new Variation(single, values, argnums, ACTION);
      const { bare } = variation;
      const [value, slopes] = backwards(() =>
        differentiateRaw((raws: Raw[]) => bare.run(raws)[0] as Raw)(variation.point()),
      );
      const unit = bare.outcome.units[0] as UnitRecord;
      return finish(value, unit, variation.derivatives(slopes, unit));
    };
  };
}

/**
 * The derivative of a function's one value by its first argument, or by those at `argnums`. It is laid out as they are.
 *
 * @example
 * grad((x: Length<Tensor>) => x.pow(3))(Kilometer(2)); // 12 km²
 */
export const grad: Grad = /* @__PURE__ */ typedFunction(
  /* @__PURE__ */ differentiating((value, _, gradient) => {
    value.dispose();
    return gradient;
  }),
);

/** As `grad`, but gives the function's value too, from the same pass. */
export const valueAndGrad: ValueAndGrad = /* @__PURE__ */ typedFunction(
  /* @__PURE__ */ differentiating((value, unit, gradient) => [tensorOf(value, unit), gradient]),
);
