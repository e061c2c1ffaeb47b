/** What a part of an expression means, and how parts combine. src/text/meanings.ts is the same at run time. */
import type { Unsupported } from "../exponent.js";
import type { Dimensionless } from "../generated/quantities.js";
import type { InAnyUnit } from "../named.js";
import type { QuantityLike } from "../quantity.js";
import type { UnsupportedExponent } from "../refusal.js";
import type { Power, Product } from "../signature.js";

/**
 * `form` is "product", "one" for the number 1, or a lone unit's role. `type` is a lone unit's. `point` is the
 * signature of any point that went in. A refused product has its problem, led by "!", for a signature.
 */
export type Meaning = [signature: string, form: string, type: unknown, point: string];

export type JustOne = ["1", "one", Dimensionless, never];

/** The meaning of a number other than 1. */
export type Factor = ["1", "product", never, never];

export type MeaningOf<Q> = Q extends QuantityLike ? [Q["~nature"]["dimension"], Q["~nature"]["role"], Q, never] : never;

type Failed = `${Unsupported}${string}`;

type PointIn<M extends Meaning> = M[1] extends "point" ? M[0] : M[3];

type Combined<A extends string, B extends string> = A extends Failed ? A : B extends Failed ? B : Product<A, B>;

/** `A` times `B` to the power `N / D`. */
export type Times<
  A extends Meaning,
  B extends Meaning,
  N extends string = "1",
  D extends string = "1",
> = A extends unknown
  ? B extends unknown
    ? B[1] extends "one"
      ? A
      : [A[1], N, D] extends ["one", "1", "1"]
        ? B
        : "level" extends A[1] | B[1]
          ? ["!level", "product", never, never]
          : [
              Combined<A[0], B[0] extends Failed ? B[0] : [N, D] extends ["1", "1"] ? B[0] : Power<B[0], N, D>>,
              "product",
              never,
              PointIn<A> | PointIn<B>,
            ]
    : never
  : never;

/** The type of the quantities of a whole expression, or else a sentence that says what is wrong with it. */
export type Outcome<M extends Meaning> = M extends unknown
  ? M[0] extends Unsupported
    ? UnsupportedExponent
    : M[0] extends "!level"
      ? "A level has no products: use its linear unit, such as W"
      : M[0] extends M[3]
        ? "A point has no multiples: write a difference, such as Δ°C"
        : M[1] extends "product"
          ? InAnyUnit<M[0], number>
          : M[2]
  : never;
