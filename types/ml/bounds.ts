/** The types of bounds on predictions. */
import type { QuantityLike } from "../quantity.js";
import type { Readable, RefusedIf, ValueProblem, Worst } from "./columns.js";

export interface Bounds {
  /** The least value, which is inside. */
  readonly min?: QuantityLike | number | undefined;
  /** The greatest value, which is inside. */
  readonly max?: QuantityLike | number | undefined;
  /** For a value outside: `"raise"`, by default; `"coerce"`, which leaves it missing; or `"clip"`. */
  readonly onError?: "raise" | "coerce" | "clip" | undefined;
}

/** Whether `B` can bound quantities of type `Q`. */
export type BoundsProblem<Q, B> = Worst<
  {
    [Name in keyof B & string]: Name extends "min" | "max"
      ? ValueProblem<`use ${Name}`, Q, NonNullable<B[Name]>, number>
      : Name extends "onError"
        ? B[Name] extends Bounds["onError"]
          ? never
          : "Cannot use onError: expected raise, coerce or clip"
        : `Unknown option ${Name}`;
  }[keyof B & string]
>;

export type EnforceBounds = <Q extends Readable, const B extends object>(
  predictions: Q,
  bounds: RefusedIf<BoundsProblem<Q, B>, B | Bounds>,
) => Q;
