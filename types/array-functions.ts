/** The signatures of the functions in measurand/math that make, rearrange and select from arrays. */
import type { ArrayInput, FloatArray, Mask, Tensor, Truth } from "./array.js";
import type { Broadcast, SignatureOf } from "./calculus.js";
import type { Comparand } from "./method-types.js";
import type { Named, Opaque, WithMagnitude } from "./named.js";
import type { Magnitude, Marked, PureNumber, QuantityLike, Traits } from "./quantity.js";
import type { Fine, Unless } from "./refusal.js";
import type { CompareProblem, ItselfIfLinear, Operand, ToleranceProblem } from "./sum-rules.js";
import type { UnitOf } from "./unit.js";

type ArrayQuantity = Marked<Traits, string, FloatArray | Tensor>;

type ArrayOf<M> = M extends number ? Float64Array : M;

/** The length of each axis, or of the only one. */
type ShapeInput = number | readonly number[];

export interface AxisOption {
  /** Counted from 0, or from the end if negative. */
  readonly axis?: number | undefined;
}

export type Precision = "float32" | "float64";

export interface PrecisionOption<P extends Precision = Precision> {
  /** "float64" if omitted. */
  readonly precision?: P | undefined;
}

export interface LinspaceOptions<P extends Precision = Precision> extends PrecisionOption<P> {
  /** Whether `stop` is the last value, as it is if this is omitted. */
  readonly endpoint?: boolean | undefined;
}

type HeldAt<P> = P extends "float32" ? Float32Array : Float64Array;

/** A part of an axis, from `start` up to but not including `stop`. Negative ends count from the axis's end. */
export interface Range {
  readonly start?: number | undefined;
  readonly stop?: number | undefined;
  /** 1 if omitted. A negative step goes backwards. */
  readonly step?: number | undefined;
}

/** What serves as a mask: the outcome of a comparison, or a flat list of your own. */
export type Condition = boolean | Uint8Array | readonly boolean[];

/** A number, or lists of them nested as deep as an array has axes. */
export type Nested = number | Nested[];

export type Slice = <A extends ArrayQuantity>(x: A, ...selections: (number | Range)[]) => A;

export type Reshape = <A extends ArrayQuantity>(x: A, shape: ShapeInput) => A;

export type Transpose = <A extends ArrayQuantity>(x: A, axes?: readonly number[]) => A;

export type Take = <A extends ArrayQuantity>(x: A, indices: number | ArrayInput, options?: AxisOption) => A;

export type Filter = <A extends Marked<Traits, string, FloatArray>>(
  x: A,
  mask: Exclude<Condition, boolean>,
  options?: AxisOption,
) => A;

export type ToNested = <M extends Magnitude = number>(
  x: Marked<Traits, string, M> | number,
) => M extends number ? number : Nested;

export type IsMissing = <M = number>(x: Marked<Traits, string, M> | number) => Truth<M>;

export type Not = <C extends Condition>(mask: C) => C extends boolean ? boolean : Mask;

export type Connective = <C extends Condition, D extends Condition>(
  a: C,
  b: D,
) => C extends boolean ? (D extends boolean ? boolean : Mask) : Mask;

export type Quantifier = <Axis extends number | undefined = undefined>(
  mask: Condition,
  options?: { readonly axis?: Axis },
) => Axis extends number ? Mask : boolean;

/** The argument that sets the result's unit. A plain number leaves `U` at its default. */
type Leader<A, S, U, M> = (A & Marked<S, U, M>) | number;

/** In the leader's unit, with any kind that `T` brings. */
type Led<S extends Traits, U extends string, T extends Traits, M> = Opaque<
  Named<S["dimension"], U, S["kind"] | T["kind"], S["role"], M>
>;

/** The outcome of comparing tensors. */
type TensorMask = Marked<PureNumber, string, Tensor>;

export type Where = <
  C extends Condition | TensorMask,
  A,
  S extends Traits = PureNumber,
  U extends string = "SI",
  M = number,
  T extends Traits = PureNumber,
  N = number,
>(
  mask: C,
  a: Leader<A, S, U, M>,
  b: Comparand<A, S, T, N>,
) => Led<S, U, T, C extends boolean ? Broadcast<M, N> : C extends TensorMask ? Tensor : ArrayOf<Broadcast<M, N>>>;

type Part = QuantityLike | number;

type PartOf<P> = P extends QuantityLike ? P : Marked<PureNumber, "SI", number>;

/** Parts whose dimensions are both unknown may meet, as two values of one type parameter may. */
type PairProblem<S extends Traits, T extends Traits> = string extends S["dimension"] & T["dimension"]
  ? Fine
  : CompareProblem<S, T>;

// Distributed over the parts themselves, so that in a generic function tsc can judge by their constraint.
type Against<P, Other, Among extends "all" | "alike"> = P extends unknown
  ? Other extends unknown
    ? [Among, SignatureOf<PartOf<P>>] extends ["all", string] | ["alike", SignatureOf<PartOf<Other>>]
      ? PairProblem<PartOf<P>["~nature"], PartOf<Other>["~nature"]>
      : Fine
    : never
  : never;

type JoinedMagnitude<L extends readonly Part[], M = number> = L extends readonly []
  ? M
  : L extends readonly [infer Head, ...infer Rest extends readonly Part[]]
    ? JoinedMagnitude<Rest, Broadcast<M, PartOf<Head>["mag"]>>
    : Broadcast<M, PartOf<L[number]>["mag"]>;

type Joined<L extends readonly Part[], First extends QuantityLike = PartOf<L[0]>> = First extends unknown
  ? Led<First["~nature"], First["~unit"], PartOf<L[number]>["~nature"], ArrayOf<JoinedMagnitude<L>>>
  : never;

// `| []` makes tsc read a literal list as a tuple, whose first member is known.
type Join<P extends Part> = <L extends readonly P[] | []>(
  // Every two parts must be comparable, and a wrong dimension is reported against the first's. Written out here, since
  // tsc would print an alias's name in place of the reasons.
  parts: Unless<Against<L[0], L[number], "all"> | Against<L[number], L[number], "alike">, L>,
  options?: AxisOption,
) => Joined<L>;

export type Stack = Join<Part>;

export type Concatenate = Join<ArrayQuantity>;

export type Zeros = <Q extends QuantityLike, P extends Precision = "float64">(
  shape: ShapeInput,
  unit: UnitOf<Q>,
  options?: PrecisionOption<P>,
) => WithMagnitude<Q, HeldAt<P>>;

export type Full = <Q extends Marked<Traits, string, number> | number, P extends Precision = "float64">(
  shape: ShapeInput,
  value: Q,
  options?: PrecisionOption<P>,
) => WithMagnitude<PartOf<Q>, HeldAt<P>>;

export type Linspace = <
  A,
  S extends Traits = PureNumber,
  U extends string = "SI",
  T extends Traits = PureNumber,
  P extends Precision = "float64",
>(
  start: Leader<A, S, U, number>,
  stop: Comparand<A, S, T, number>,
  count: number,
  options?: LinspaceOptions<P>,
) => Led<S, U, T, HeldAt<P>>;

export type Arange = <
  A,
  S extends Traits = PureNumber,
  U extends string = "SI",
  T extends Traits = PureNumber,
  W extends Traits = PureNumber,
  P extends Precision = "float64",
>(
  start: Leader<A, S, U, number>,
  stop: Comparand<A, S, T, number>,
  step: Operand<ToleranceProblem<S, W>, W, string, number> | ItselfIfLinear<A, S>,
  options?: PrecisionOption<P>,
) => Led<S, U, T, HeldAt<P>>;
