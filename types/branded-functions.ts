/** The signatures of the arithmetic in measurand/branded. `A` and `B` are the operands' types, `S` and `T` their traits. */
import type { Dimensionless, Div, Mul, Pow, Pure, Result } from "./branded.js";
import type {
  AlikeProblem,
  CompareProblem,
  Computed,
  DifferenceRole,
  Having,
  Joined,
  Kept,
  Second,
  SumRole,
} from "./branded-rules.js";
import type { Angle } from "./generated/branded.js";
import type { NameOf } from "./named.js";
import type { RangeProblem } from "./product-rules.js";
import type { Traits } from "./quantity.js";
import type { Fine, Unless } from "./refusal.js";
import type { Power, Product, Quotient, WithoutAngle } from "./signature.js";

export type Add = <A extends number, S extends Traits = Pure, T extends Traits = Pure>(
  a: A & Having<S>,
  b: Second<AlikeProblem<"add", S, T>, A, S, T>,
) => Joined<A, S, T, SumRole<S, T>>;

export type Subtract = <A extends number, S extends Traits = Pure, T extends Traits = Pure>(
  a: A & Having<S>,
  b: Second<AlikeProblem<"subtract", S, T>, A, S, T>,
) => Joined<A, S, T, DifferenceRole<S, T>>;

/** For two operands that must be comparable, and whose result is like them. */
export type Combine = <A extends number, S extends Traits = Pure, T extends Traits = Pure>(
  a: A & Having<S>,
  b: Second<CompareProblem<S, T>, A, S, T>,
) => Joined<A, S, T, S["role"] | T["role"]>;

export type Compare<R> = <A extends number, S extends Traits = Pure, T extends Traits = Pure>(
  a: A & Having<S>,
  b: Second<CompareProblem<S, T>, A, S, T>,
) => R;

export type Multiply = <A extends number, B extends number, S extends Traits = Pure, T extends Traits = Pure>(
  a: A & Having<S>,
  b: Unless<RangeProblem<Product<S["dimension"], T["dimension"]>>, B & Having<T>>,
) => T["dimension"] extends "1"
  ? Kept<A, S>
  : S["dimension"] extends "1"
    ? Kept<B, T>
    : Computed<Product<S["dimension"], T["dimension"]>, Mul<Kept<A, S>, Kept<B, T>>>;

export type Divide = <A extends number, B extends number, S extends Traits = Pure, T extends Traits = Pure>(
  a: A & Having<S>,
  b: Unless<RangeProblem<Quotient<S["dimension"], T["dimension"]>>, B & Having<T>>,
) => T["dimension"] extends "1"
  ? Kept<A, S>
  : Computed<Quotient<S["dimension"], T["dimension"]>, Div<Kept<A, S>, Kept<B, T>>>;

/** Nothing checks a dimension at run time, so tsc must be able to work it out. */
type PowerProblem<S extends Traits, N extends number, D extends number> = S["dimension"] extends "1"
  ? Fine
  : number extends N | D
    ? "Only a pure number takes a power that is not a literal"
    : RangeProblem<Power<S["dimension"], `${N}`, `${D}`>>;

export type Raise = <A extends number, N extends Dimensionless, D extends Dimensionless = 1, S extends Traits = Pure>(
  x: A & Having<S>,
  exponent: Unless<PowerProblem<S, N, D>, N>,
  denominator?: D,
) => Computed<Power<S["dimension"], `${N}`, `${D}`>, Pow<A, N, D>>;

export type Root<D extends number> = <A extends number, S extends Traits = Pure>(
  x: Unless<RangeProblem<Power<S["dimension"], "1", `${D}`>>, A & Having<S>>,
) => Computed<Power<S["dimension"], "1", `${D}`>, Pow<A, 1, D>>;

export type Keep = <A extends number, S extends Traits = Pure>(x: A & Having<S>) => Kept<A, S>;

export type OfPureNumber<R = Dimensionless> = (x: Dimensionless) => R;

type AngleProblem<S extends Traits> = S["dimension"] extends "1" | "rad"
  ? Fine
  : `Expected Angle or Dimensionless, got ${NameOf<S["dimension"], S["kind"]>}`;

export type OfAngle = <S extends Traits = Pure>(angle: Unless<AngleProblem<S>, number & Having<S>>) => Dimensionless;

export type DropRadians = <S extends Traits = Pure>(x: number & Having<S>) => Result<WithoutAngle<S["dimension"]>>;

export type AddRadians = <A extends number, S extends Traits = Pure>(
  x: Unless<RangeProblem<Product<S["dimension"], "rad">>, A & Having<S>>,
) => Computed<Product<S["dimension"], "rad">, Mul<A, Angle>>;
