/**
 * How tsc checks the operators of a `.qts` file. The content mapper shows it `x + y` as
 *
 *     operators.binary(x, y)((l, r, q, p, f, a, b) => [l + r, q.add(p), f.add(a, b)])
 *
 * and `binary` decides which of the three spellings counts: the operator for ordinary values, the method for quantities
 * and units, or the function for branded numbers. That one's parameters get the operands' types, and the others get
 * `any`. So no rule is stated twice, and on ordinary values the result and the errors are tsc's own.
 * src/operators/dispatch.ts makes the same choice at run time.
 */
import type * as Branded from "./branded.js";
import type * as Functions from "./branded-functions.js";
import type { One } from "./generated/quantities.js";
import type { QuantityLike, Traits } from "./quantity.js";
import type { Refused } from "./refusal.js";
import type { AnyUnit } from "./unit.js";

// biome-ignore lint/suspicious/noExplicitAny: only `any` takes every operator and method. No result has this type.
type Unchecked = any;

/** Neither a quantity, nor a unit, nor a branded number. */
interface Unmarked extends Branded.BrandIfAny<never> {
  readonly "~nature"?: never;
  readonly "~quantity"?: never;
  // Every value has it. With only optional members, tsc would ask for at least one of them.
  valueOf(): unknown;
}

type Ordinary = Unmarked | null | undefined;

type HasBrand = number & Branded.Brand<Traits>;

type Native<A, B> = <R>(
  spellings: (
    l: A,
    r: B,
    q: Unchecked,
    p: Unchecked,
    f: Unchecked,
    a: Unchecked,
    b: Unchecked,
  ) => [R, unknown, unknown],
) => R;

type ByMethod<A, B> = <R>(
  spellings: (
    l: Unchecked,
    r: Unchecked,
    q: A,
    p: B,
    f: Unchecked,
    a: Unchecked,
    b: Unchecked,
  ) => [unknown, R, unknown],
) => R;

type ByFunction<A, B> = <R>(
  spellings: (l: Unchecked, r: Unchecked, q: Unchecked, p: Unchecked, f: OnBrands, a: A, b: B) => [unknown, unknown, R],
) => R;

interface OnBrands extends Record<"lt" | "lte" | "gt" | "gte", Functions.Compare<boolean>> {
  add: Functions.Add;
  sub: Functions.Subtract;
  mul: Functions.Multiply;
  div: Functions.Divide;
  mod: Functions.Combine;
  pow: Functions.Raise;
  neg: Functions.Keep;
}

type Method = "add" | "sub" | "mul" | "div" | "mod" | "pow" | "lt" | "lte" | "gt" | "gte";

type Refusing<Methods extends Method, Reason> = Record<
  Methods,
  (other: Refused<Reason>, denominator?: number) => never
>;

type NotForUnits = "Units take only *, / and **: make a quantity, as in Meter(1)";

type UnitRefusals = Refusing<Exclude<Method, "mul" | "div" | "pow">, NotForUnits>;

interface NegatedUnit {
  neg(this: Refused<NotForUnits>): never;
}

type Mixed = Refusing<Method, "Cannot mix a quantity with a branded number: convert one of them">;

type BesideUnit = Refusing<Method, "A unit takes only another unit: write Meter(5), or One / Second">;

// Overloads, because tsc resolves them by the constraints of generic operands, where a conditional type would stay
// pending. The last takes everything, so "No overload matches" is never said. Every operand has a type parameter, since
// tsc would otherwise prefer a later overload that fits it more closely.

interface Usual {
  <A extends Ordinary, B extends Ordinary>(left: A, right: B): Native<A, B>;
  <A extends QuantityLike, const B extends Ordinary | QuantityLike>(left: A, right: B): ByMethod<A, B>;
  <A extends Branded.Quantity, const B extends Branded.Quantity>(left: A, right: B): ByFunction<A, B>;
}

/** In a product, a number only scales: the unit and its kind stay. */
type NumberScales = <A extends Branded.Dimensionless, B extends QuantityLike>(left: A, right: B) => ByMethod<B, number>;

interface Powers {
  <A extends AnyUnit, const B>(left: A, right: B): ByMethod<A, B>;
  <A extends number, B extends QuantityLike>(
    left: A,
    right: B,
  ): ByMethod<Refusing<"pow", "An exponent is a plain number: read it out, as in ratio.in(One)">, B>;
}

interface Rest {
  <A extends Branded.Dimensionless, B extends QuantityLike>(left: A, right: B): ByMethod<One, B>;
  <A extends AnyUnit, B extends AnyUnit>(left: A, right: B): ByMethod<A & UnitRefusals, B>;
  <A extends AnyUnit, B extends number | QuantityLike>(left: A, right: B): ByMethod<BesideUnit, B>;
  <A extends number | QuantityLike, B extends AnyUnit>(left: A, right: B): ByMethod<BesideUnit, B>;
  <A extends QuantityLike, B extends HasBrand>(left: A, right: B): ByMethod<Mixed, B>;
  <A extends HasBrand, B extends QuantityLike>(left: A, right: B): ByMethod<Mixed, B>;
  <A extends QuantityLike, const B>(left: A, right: B): ByMethod<A, B>;
  <A extends HasBrand, const B extends number>(left: A, right: B): ByFunction<A, B>;
  <A extends number, B extends HasBrand>(left: A, right: B): ByFunction<A, B>;
  <A, B>(left: A, right: B): Native<A, B>;
}

interface Unary {
  <A extends Ordinary>(operand: A): Native<A, never>;
  <A extends QuantityLike>(operand: A): ByMethod<A, never>;
  <A extends Branded.Quantity>(operand: A): ByFunction<A, never>;
  <A extends AnyUnit>(operand: A): ByMethod<NegatedUnit, never>;
  <A>(operand: A): Native<A, never>;
}

/** What the rewritten text of a `.qts` file is checked against. Not for direct use. */
export interface Operators {
  readonly binary: Usual & Rest;
  readonly product: Usual & NumberScales & Rest;
  readonly power: Usual & Powers & Rest;
  readonly unary: Unary;
  /** What a compound assignment stores if the operator is JavaScript's: tsc has checked it, so the target's own type. */
  readonly stored: <A>(target: A, result: unknown) => A;
}
