/** The dimension rules of a formula's operators and functions. Each gives a value, or a sentence that refuses. */
import type { Unsupported } from "../exponent.js";
import type { NameOf } from "../named.js";
import type { UnsupportedExponent } from "../refusal.js";
import type { Power, Product, Quotient, WithoutAngle } from "../signature.js";
import type { KindsAgree } from "../sum-rules.js";
import type { LiteralPower, NegatedLiteral, QuotientLiteral } from "./literal-power.js";

/** What is known of a part of a formula. `Literal` is its text if it could be an exponent of a dimension, or else "". */
export interface Value<D extends string = string, K extends string = string, Literal extends string = string> {
  dimension: D;
  kind: K;
  literal: Literal;
}

export type Computed<D extends string> = D extends Unsupported ? UnsupportedExponent : Value<D, "none", "">;

type Name<V extends Value> = NameOf<V["dimension"], V["kind"]>;

/** Two values that must be alike, as one. An unknown dimension is left for the run time to check. */
type Alike<Verb extends string, A extends Value, B extends Value> = string extends A["dimension"] | B["dimension"]
  ? Computed<string>
  : [A["dimension"], KindsAgree<A["kind"], B["kind"]>] extends [B["dimension"], true]
    ? Value<A["dimension"], A["kind"] | B["kind"], "">
    : `Cannot ${Verb}: expected ${Name<A>}, got ${Name<B>}`;

type AllAlike<Verb extends string, Values> = Values extends [
  infer A extends Value,
  infer B extends Value,
  ...infer Rest,
]
  ? AllAlike<Verb, [Alike<Verb, A, B>, ...Rest]>
  : Values extends [infer Only, ...unknown[]]
    ? Only extends Value
      ? Value<Only["dimension"], Only["kind"], "">
      : Only
    : never;

type Fits<V extends Value, Accepted> = string extends V["dimension"]
  ? true
  : V["dimension"] extends Accepted
    ? true
    : false;

type Raised<Base extends Value, E extends Value> =
  Fits<E, "1"> extends false
    ? `An exponent must be Dimensionless, got ${Name<E>}`
    : Fits<Base, "1"> extends true
      ? Computed<Base["dimension"]>
      : E["literal"] extends ""
        ? `The exponent of ${Name<Base>} must be a number, such as 2, -1 or (1/3)`
        : Computed<LiteralPower<Base["dimension"], E["literal"]>>;

type Divided<A extends Value, B extends Value> =
  QuotientLiteral<A["literal"], B["literal"]> extends ""
    ? Computed<Quotient<A["dimension"], B["dimension"]>>
    : Value<"1", "none", QuotientLiteral<A["literal"], B["literal"]>>;

/** The result of an operator. A sign has no left operand, and ignores `A`. */
export type Operated<Operator, A extends Value, B extends Value> = Operator extends "*"
  ? Computed<Product<A["dimension"], B["dimension"]>>
  : Operator extends "/"
    ? Divided<A, B>
    : Operator extends "^"
      ? Raised<A, B>
      : Operator extends "+" | "-"
        ? Alike<Operator extends "+" ? "add" : "subtract", A, B>
        : Value<B["dimension"], B["kind"], NegatedLiteral<B["literal"]>>;

type Pure = "exp" | "ln" | "log10" | "log2" | `${"" | "a"}${Circular}h`;
type Circular = "sin" | "cos" | "tan";
type InverseCircular = `${"a" | "arc"}${Circular}`;
type Rounding = "round" | "floor" | "ceil" | "trunc";
type Unary = Pure | Circular | InverseCircular | "sqrt" | "cbrt" | "abs" | "dropRadians" | "addRadians";
type Variadic = "hypot" | "min" | "max";

export type FunctionName = Unary | Rounding | Variadic | "atan2" | "clamp";

type OfPure<F extends string, X extends Value, D extends string> =
  Fits<X, "1"> extends true ? Computed<D> : `Cannot take ${F}: expected Dimensionless, got ${Name<X>}`;

type OfOne<F extends string, X extends Value> = F extends "sqrt" | "cbrt"
  ? Computed<Power<X["dimension"], "1", F extends "sqrt" ? "2" : "3">>
  : F extends Circular
    ? Fits<X, "1" | "rad"> extends true
      ? Computed<"1">
      : `Cannot take ${F}: expected Angle or Dimensionless, got ${Name<X>}`
    : F extends "abs"
      ? Value<X["dimension"], X["kind"], "">
      : F extends "dropRadians"
        ? Computed<WithoutAngle<X["dimension"]>>
        : F extends "addRadians"
          ? Computed<Product<X["dimension"], "rad">>
          : OfPure<F, X, F extends InverseCircular ? "rad" : "1">;

type OfSeveral<F extends string, Arguments> =
  AllAlike<`take ${F}`, Arguments> extends infer Result
    ? [F, Result] extends ["atan2", Value]
      ? Computed<"rad">
      : Result
    : never;

/** How many arguments a function takes, and the words for that. */
type Arity<F> = F extends Unary
  ? [1, "1 argument"]
  : F extends Rounding
    ? [1 | 2, "1 or 2 arguments"]
    : F extends "atan2"
      ? [2, "2 arguments"]
      : F extends "clamp"
        ? [3, "3 arguments"]
        : [number, "any number of arguments"];

/** The result of a call. */
export type Called<F extends string, Arguments extends Value[]> = Arguments["length"] extends Arity<F>[0]
  ? [F, Arguments] extends [Unary | Rounding, [infer X extends Value]]
    ? OfOne<F, X>
    : OfSeveral<F, Arguments>
  : `${F} takes ${Arity<F>[1]}, got ${Arguments["length"]}`;
