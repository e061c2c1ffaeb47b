/**
 * Base dimensions beyond the nine built in, such as money. Their part of a signature is a run of terms like
 * " [money] [pixel]^-2", each led by a space and sorted by name, so that one dimension has one spelling.
 */
import type { Scaled, Sum } from "./exponent.js";

/** The characters that a base dimension's name may hold, in sorting order. */
type Alphabet = " 0123456789_abcdefghijklmnopqrstuvwxyz";

type Precedes<A extends string, B extends string> = A extends `${infer FirstA}${infer RestA}`
  ? B extends `${infer FirstB}${infer RestB}`
    ? FirstA extends FirstB
      ? Precedes<RestA, RestB>
      : Alphabet extends `${string}${FirstA}${string}${FirstB}${string}`
        ? true
        : false
    : false
  : true;

/** One term of a signature, led by a space; nothing if its exponent is zero. */
export type Term<Axis extends string, E extends string> = E extends "0"
  ? ""
  : E extends "1"
    ? ` ${Axis}`
    : ` ${Axis}^${E}`;

type FirstTerm<Terms extends string> = Terms extends ` [${infer Name}]${infer After}`
  ? After extends `^${infer E} ${infer Rest}`
    ? [Name, E, ` ${Rest}`]
    : After extends `^${infer E}`
      ? [Name, E, ""]
      : [Name, "1", After]
  : undefined;

/** Merges two sorted runs of terms, adding the exponents of those that share a name. */
export type OwnProduct<A extends string, B extends string> =
  FirstTerm<A> extends [infer NameA extends string, infer EA extends string, infer RestA extends string]
    ? FirstTerm<B> extends [infer NameB extends string, infer EB extends string, infer RestB extends string]
      ? NameA extends NameB
        ? `${Term<`[${NameA}]`, Sum<EA, EB>>}${OwnProduct<RestA, RestB>}`
        : Precedes<NameA, NameB> extends true
          ? `${Term<`[${NameA}]`, EA>}${OwnProduct<RestA, B>}`
          : `${Term<`[${NameB}]`, EB>}${OwnProduct<A, RestB>}`
      : A
    : B;

/** Raises a run of terms to the power `N / D`. */
export type OwnPower<Terms extends string, N extends string, D extends string> =
  FirstTerm<Terms> extends [infer Name extends string, infer E extends string, infer Rest extends string]
    ? `${Term<`[${Name}]`, Scaled<E, N, D>>}${OwnPower<Rest, N, D>}`
    : "";
