/** When a product or power is refused. src/core/ applies the same rules at run time. */
import type { SignatureOf } from "./calculus.js";
import type { Unsupported } from "./exponent.js";
import type { QuantityLike } from "./quantity.js";
import type { Fine, UnsupportedExponent } from "./refusal.js";
import type { Power, Product, Quotient } from "./signature.js";

export type RangeProblem<D> = D extends unknown
  ? Unsupported extends D
    ? string extends D
      ? Fine
      : UnsupportedExponent
    : Fine
  : never;

/** The problem, if any, with a result of signature `D` from operands of roles `R`. */
type Problem<R, D> = "point" extends R
  ? "level" extends R
    ? "This may be a point or a level: check it with .as(dimension)"
    : "A point cannot be scaled: convert it, as in .to(Kelvin)"
  : "level" extends R
    ? "A level cannot be scaled: add a gain, or convert it, as in .to(Watt)"
    : RangeProblem<D>;

type RoleOf<Q extends QuantityLike> = Q["~nature"]["role"];

/** For an operation that keeps the dimension but needs a true zero, such as `neg`. */
export type ScalingProblem<A extends QuantityLike> = A extends unknown ? Problem<RoleOf<A>, "1"> : never;

export type MulProblem<A extends QuantityLike, B> = B extends QuantityLike
  ? A extends unknown
    ? Problem<RoleOf<A> | RoleOf<B>, Product<SignatureOf<A>, SignatureOf<B>>>
    : never
  : ScalingProblem<A>;

export type DivProblem<A extends QuantityLike, B> = B extends QuantityLike
  ? A extends unknown
    ? Problem<RoleOf<A> | RoleOf<B>, Quotient<SignatureOf<A>, SignatureOf<B>>>
    : never
  : ScalingProblem<A>;

export type PowProblem<A extends QuantityLike, N extends number, D extends number> = A extends unknown
  ? Problem<RoleOf<A>, Power<SignatureOf<A>, `${N}`, `${D}`>>
  : never;
