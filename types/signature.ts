/**
 * The calculus of dimensions.
 *
 * A dimension is a tuple of exponents. Types carry it as its signature, the tuple spelled in base units
 * ("kg m^2 s^-2"), because a string literal reads well in a hover, compares by identity and is the key under
 * which tsc caches each product. The signature of a pure number is "1"; `string` is an unknown dimension.
 */
import type { Fraction, Scaled, Sum, Unsupported } from "./exponent.js";
import type { OwnPower, OwnProduct, Term } from "./own-axes.js";

interface Exponents {
  0: string;
  1: string;
  2: string;
  3: string;
  4: string;
  5: string;
  6: string;
  7: string;
  8: string;
  9: string;
}

type ExponentOf<Padded extends string, Axis extends string> = Padded extends `${string} ${Axis}^${infer E} ${string}`
  ? E
  : Padded extends `${string} ${Axis} ${string}`
    ? "1"
    : "0";

type Tuple<Padded extends string, Own extends string> = [
  mass: ExponentOf<Padded, "kg">,
  length: ExponentOf<Padded, "m">,
  time: ExponentOf<Padded, "s">,
  current: ExponentOf<Padded, "A">,
  temperature: ExponentOf<Padded, "K">,
  amount: ExponentOf<Padded, "mol">,
  luminousIntensity: ExponentOf<Padded, "cd">,
  angle: ExponentOf<Padded, "rad">,
  information: ExponentOf<Padded, "bit">,
  own: Own,
];

/** The exponent tuple that a signature spells. */
export type ExponentsOf<D extends string> = D extends `${infer BuiltIn}[${infer Own}`
  ? Tuple<` ${BuiltIn}`, ` [${Own}`>
  : Tuple<` ${D} `, "">;

// Not distributive: for a generic operand tsc would spell out every string that the terms could make, which takes seconds.
type Finish<Terms extends string> = `${Terms}` extends `${string}${Unsupported}${string}`
  ? Unsupported
  : `${Terms}` extends ` ${infer Signature}`
    ? Signature
    : "1";

// Written out axis by axis: a mapped or recursive type would cost several more instantiations for each.
type Add<
  A extends Exponents,
  B extends Exponents,
> = Finish<`${Term<"kg", Sum<A[0], B[0]>>}${Term<"m", Sum<A[1], B[1]>>}${Term<"s", Sum<A[2], B[2]>>}${Term<"A", Sum<A[3], B[3]>>}${Term<"K", Sum<A[4], B[4]>>}${Term<"mol", Sum<A[5], B[5]>>}${Term<"cd", Sum<A[6], B[6]>>}${Term<"rad", Sum<A[7], B[7]>>}${Term<"bit", Sum<A[8], B[8]>>}${OwnProduct<A[9], B[9]>}`>;

type Scale<
  A extends Exponents,
  N extends string,
  D extends string,
> = Finish<`${Term<"kg", Scaled<A[0], N, D>>}${Term<"m", Scaled<A[1], N, D>>}${Term<"s", Scaled<A[2], N, D>>}${Term<"A", Scaled<A[3], N, D>>}${Term<"K", Scaled<A[4], N, D>>}${Term<"mol", Scaled<A[5], N, D>>}${Term<"cd", Scaled<A[6], N, D>>}${Term<"rad", Scaled<A[7], N, D>>}${Term<"bit", Scaled<A[8], N, D>>}${OwnPower<A[9], N, D>}`>;

/** The signature of a product: exponents add, axis by axis. */
// Distributive in both, so that in a generic function tsc evaluates it on the constraints.
export type Product<A extends string, B extends string> = A extends unknown
  ? B extends unknown
    ? string extends A | B
      ? string
      : Add<ExponentsOf<A>, ExponentsOf<B>>
    : never
  : never;

/** The signature of a quotient. */
export type Quotient<A extends string, B extends string> = Product<A, Power<B, "-1", "1">>;

/** The signature of `A` to the power `N / D`. `N` may have decimals; `${number}` is a power that tsc cannot know. */
export type Power<A extends string, N extends string, D extends string> = A extends unknown
  ? string extends A
    ? string
    : A extends "1"
      ? A
      : `${number}` extends N | D
        ? string
        : PowerByFraction<A, Fraction<N, D>>
  : never;

type PowerByFraction<A extends string, F> = F extends [infer N extends string, infer D extends string]
  ? Scale<ExponentsOf<A>, N, D>
  : Unsupported;

/** The signature without its angle. */
export type WithoutAngle<A extends string> = string extends A
  ? string
  : Quotient<A, Finish<Term<"rad", ExponentsOf<A>[7]>>>;
