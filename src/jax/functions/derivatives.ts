import { lax } from "@jax-js/jax";
import type { Raw } from "../raw.js";
import { isBounded, pinned, sub, where } from "./expression.js";

// jax-js has no custom derivative rules. So a value is computed where differentiation cannot see it, and is joined to a
// short expression that has the same derivatives, of every order. Two facts make those exact: jax-js's exp, sin and cos
// are exact at 0, and the derivatives of its log and atan are plain arithmetic.

/** The value of `x`, with no derivative. */
export const frozen = (x: Raw): Raw => lax.stopGradient(x.ref);

/** An argument as the computation of a value takes it: frozen, and not rearranged with whatever made it. */
export const held = (x: Raw): Raw => pinned(frozen(x));

export const finiteOrZero = (x: Raw): Raw => where(isBounded(x), x, 0);

/** Zero, with the derivatives of `x`. Where `x` is not finite it is `x`. */
export const drift = (x: Raw): Raw => sub(x, frozen(finiteOrZero(x)));

/** `value`, with the derivatives of `model`. Where `model` is not finite, the two are added. */
export function following(value: Raw, model: Raw): Raw {
  // Subtracting zero keeps the sign of −0, and adding it would not.
  return sub(frozen(value), sub(frozen(finiteOrZero(model)), model));
}
