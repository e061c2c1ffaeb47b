/** What a formula takes, and the magnitude that it gives. `P` has the type of each parameter's declared unit. */
import type { NameOf } from "../named.js";
import type { Magnitude, Marked, PureNumber, QuantityLike, Traits } from "../quantity.js";
import type { Else, Fine, Refused, Unless } from "../refusal.js";
import type { DimensionProblem } from "../sum-rules.js";

/** No tensor: a formula has its own derivatives. */
type Argument = Marked<Traits, string, Magnitude> | number;

type Absolute = "point" | "level";

type RoleProblem<Name extends string, Declared, Given> = [Declared] extends [Absolute]
  ? "difference" extends Given
    ? `Cannot pass ${Name}: a difference is no point`
    : Fine
  : [Declared] extends ["difference"]
    ? [Given & Absolute] extends [never]
      ? Fine
      : `Cannot pass ${Name}: a point is no difference`
    : Fine;

/** A parameter of unknown dimension is checked at run time. */
type NatureProblem<Name extends string, S extends Traits, T extends Traits> = string extends S["dimension"]
  ? Fine
  : Else<
      DimensionProblem<"pass", S, T> extends Fine
        ? Fine
        : `Cannot pass ${Name}: expected ${NameOf<S["dimension"], S["kind"]>}, got ${NameOf<T["dimension"], T["kind"]>}`,
      RoleProblem<Name, S["role"], T["role"]>
    >;

// Distributive in the argument, so that in a generic function tsc evaluates it on the constraint.
type ArgumentProblem<Name extends string, Declared, Given> = Given extends QuantityLike
  ? ParameterProblem<Name, Declared, Given["~nature"]>
  : ParameterProblem<Name, Declared, PureNumber>;

type ParameterProblem<Name extends string, Declared, T extends Traits> = Declared extends QuantityLike
  ? NatureProblem<Name, Declared["~nature"], T>
  : Fine;

/**
 * The type that the arguments `Given` must fit. Each property is refused apart, so that the error lands on it, and one
 * that is missing has its declared type.
 */
// The test always passes. Its other branch is where tsc infers `Given`, and `Held`, each argument's magnitude. Those
// are inferred apart so that in a generic function they come from the constraints, and the result resolves.
export type Arguments<P, Given, Held> = [Given | Held] extends [unknown]
  ? {
      [Name in keyof P | keyof Given]: Name extends keyof P
        ? Name extends keyof Given
          ? Unless<ArgumentProblem<Name & string, P[Name], Given[Name]>, Argument>
          : string extends Name
            ? Argument
            : P[Name]
        : Refused<`Cannot pass ${Name & string}: it is not a parameter`>;
    }
  : Given & { [Name in keyof Held]: { readonly mag: Held[Name] } | Held[Name] };

/** Each argument's magnitude, boxed so that the union keeps one that is in doubt apart from the others. */
type Magnitudes<Held> = { [Name in keyof Held]-?: [Held[Name]] }[keyof Held];

/** Whether each of the boxed magnitudes may be an `M`. */
type MayBe<Boxed, M> = Boxed extends [infer Held] ? ([Extract<Held, M>] extends [never] ? false : true) : never;

// Within a conditional type, so that a hover spells the union out and does not name an alias.
type Widest<Boxed> = [Boxed] extends [unknown]
  ?
      | (false extends MayBe<Boxed, number> ? never : number)
      | (false extends MayBe<Boxed, number | Float32Array>
          ? never
          : true extends MayBe<Boxed, Float32Array>
            ? Float32Array
            : never)
      | (true extends MayBe<Boxed, Float64Array> ? Float64Array : never)
  : never;

/** `number` if all arguments are scalars, Float32Array if every array is one, and otherwise Float64Array. */
export type ResultMagnitude<Held> = Widest<Magnitudes<Held>>;

/** Some one member of a union: inference from overloads takes the last. */
type OneOf<Union> = (Union extends unknown ? (overload: () => Union) => void : never) extends (
  overloads: infer All,
) => void
  ? All extends () => infer Last
    ? Last
    : never
  : never;

/** A number for each of the names. */
export type Numbers<Names, Done extends number[] = []> = string extends Names
  ? number[]
  : [Names] extends [never]
    ? Done
    : Numbers<Exclude<Names, OneOf<Names>>, [...Done, number]>;
