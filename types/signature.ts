/**
 * The calculus of dimensions.
 *
 * A dimension is a tuple of exponents. Types carry it as its signature, the tuple spelled in base units
 * ("kg m^2 s^-2"), because a string literal reads well in a hover, compares by identity and is the key under
 * which tsc caches each product. The signature of a pure number is "1"; `string` is an unknown dimension.
 */
import type { Fraction, Scaled, Sum, Unsupported } from "./exponent.js";
import type { OwnPower, OwnProduct, Term } from "./own-axes.js";

// The first four axes are in most dimensions. The terms of the other five, and of users' own, stay together as one
// string until two such strings meet: there are few of them, so tsc soon has every answer in its cache.

type Exponents = [mass: string, length: string, time: string, current: string, rest: string];

type RestExponents = [
  temperature: string,
  amount: string,
  luminous: string,
  angle: string,
  information: string,
  own: string,
];

/** The axis after each, in the order of a signature. "" ends a tuple. */
interface NextAxis {
  kg: "m";
  m: "s";
  s: "A";
  A: "";
  K: "mol";
  mol: "cd";
  cd: "rad";
  rad: "bit";
  bit: "";
}

/** The exponents from `Axis` on, and then the terms that are left. Each term is followed by a space. */
type Read<Terms extends string, Axis> = Axis extends keyof NextAxis
  ? Terms extends `${Axis} ${infer Rest}`
    ? ["1", ...Read<Rest, NextAxis[Axis]>]
    : Terms extends `${Axis}^${infer E} ${infer Rest}`
      ? [E, ...Read<Rest, NextAxis[Axis]>]
      : ["0", ...Read<Terms, NextAxis[Axis]>]
  : [Terms];

type ExponentsOf<D extends string> =
  Read<D extends "1" ? "" : `${D} `, "kg"> extends infer T extends Exponents ? T : never;

type RestOf<Terms extends string> = Read<Terms, "K"> extends infer T extends RestExponents ? T : never;

/** Users' own terms as own-axes.ts takes them, each led by a space. */
type Own<Terms extends string> = Terms extends `${infer Run} ` ? ` ${Run}` : "";

// Not distributive: for a generic operand tsc would spell out every string that the terms could make, which takes seconds.
type Finish<Terms extends string> = `${Terms}` extends `${string}${Unsupported}${string}`
  ? Unsupported
  : `${Terms}` extends ` ${infer Signature}`
    ? Signature
    : "1";

// A conditional type, so that tsc caches it.
type SumTerm<Axis extends string, A extends string, B extends string> = B extends "0"
  ? Term<Axis, A>
  : Term<Axis, Sum<A, B>>;

// Written out axis by axis: a mapped or recursive type would cost several more instantiations for each.
type Add<
  A extends Exponents,
  B extends Exponents,
> = Finish<`${SumTerm<"kg", A[0], B[0]>}${SumTerm<"m", A[1], B[1]>}${SumTerm<"s", A[2], B[2]>}${SumTerm<"A", A[3], B[3]>}${RestSum<A[4], B[4]>}`>;

type RestSum<A extends string, B extends string> = `${A}${B}` extends "" ? "" : AddRest<RestOf<A>, RestOf<B>>;

type AddRest<
  A extends RestExponents,
  B extends RestExponents,
> = `${SumTerm<"K", A[0], B[0]>}${SumTerm<"mol", A[1], B[1]>}${SumTerm<"cd", A[2], B[2]>}${SumTerm<"rad", A[3], B[3]>}${SumTerm<"bit", A[4], B[4]>}${OwnProduct<Own<A[5]>, Own<B[5]>>}`;

type Scale<
  A extends Exponents,
  N extends string,
  D extends string,
> = Finish<`${Term<"kg", Scaled<A[0], N, D>>}${Term<"m", Scaled<A[1], N, D>>}${Term<"s", Scaled<A[2], N, D>>}${Term<"A", Scaled<A[3], N, D>>}${A[4] extends "" ? "" : ScaleRest<RestOf<A[4]>, N, D>}`>;

type ScaleRest<
  A extends RestExponents,
  N extends string,
  D extends string,
> = `${Term<"K", Scaled<A[0], N, D>>}${Term<"mol", Scaled<A[1], N, D>>}${Term<"cd", Scaled<A[2], N, D>>}${Term<"rad", Scaled<A[3], N, D>>}${Term<"bit", Scaled<A[4], N, D>>}${OwnPower<Own<A[5]>, N, D>}`;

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
  : Quotient<A, Finish<Term<"rad", RestOf<ExponentsOf<A>[4]>[3]>>>;
