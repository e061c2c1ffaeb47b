/** Units that depend on a context, bounds, and the settings of `withConfig`. */
import type { ArrayInput, Held } from "./array.js";
import type { Broadcast, SignatureOf } from "./calculus.js";
import type { Holding } from "./named.js";
import type { Magnitude, Marked, PureNumber, QuantityLike, Role, ScalarInput } from "./quantity.js";
import type { Refused, Unless } from "./refusal.js";
import type { ConvertProblem } from "./sum-rules.js";
import type { AnyUnit, Multiple, UnitMethods, UnitOf } from "./unit.js";

type ContextValue = QuantityLike | number;

type Empty = Record<never, never>;

type NatureOf<V> = V extends QuantityLike ? V["~nature"] : PureNumber;

/** A quantity of signature `D`, scalar or array, in any unit. */
type Of<D extends string, M = Magnitude> = Marked<{ dimension: D; kind: string; role: Role }, string, M>;

type Overrides<C> = { readonly [Key in keyof C]?: ContextValue };

/** Each value given must have a default in `C`, and convert to its unit. */
type Checked<C, Given> = {
  readonly [Key in keyof Given]: Key extends keyof C
    ? Unless<ConvertProblem<NatureOf<NonNullable<Given[Key]>>, NatureOf<C[Key]>>, unknown>
    : Refused<`The context has no ${Key & string}`>;
};

type Fresh<C, Added> = {
  readonly [Key in keyof Added]: Key extends keyof C
    ? Refused<`The context has ${Key & string} already: change it with .with()`>
    : unknown;
};

/** The magnitudes of the context's arrays, by key. A scalar has none. */
type ArraysOf<Values> = {
  [Key in keyof Values]-?: Values[Key] extends { readonly mag: infer M } ? Exclude<M, number> : never;
};

type Replaced<Arrays, Given> = Omit<Arrays, keyof Given> & ArraysOf<Given>;

/** The magnitude that the whole context broadcasts to. */
type Spread<Arrays> = [Arrays[keyof Arrays]] extends [never]
  ? number
  : Float64Array extends Arrays[keyof Arrays]
    ? Float64Array
    : Float32Array;

/** A default such as `1.5` stands for any number. */
type Widened<Defaults> = { readonly [Key in keyof Defaults]: Defaults[Key] extends number ? number : Defaults[Key] };

/** A level is shifted by a gain. */
type Offset<Q extends QuantityLike> = Of<Q["~nature"]["role"] extends "level" ? "[gain]" : SignatureOf<Q>>;

type Limit<Q extends QuantityLike> = Of<SignatureOf<Q>, number> | ("1" extends SignatureOf<Q> ? number : never);

/**
 * The least and greatest values allowed, each in any unit of the dimension. Both ends are inside.
 *
 * @example
 * const liquid: Bounds<Celsius> = { min: Celsius(0), max: Fahrenheit(212) };
 */
export interface Bounds<Q extends QuantityLike> {
  readonly min?: Limit<Q> | undefined;
  readonly max?: Limit<Q> | undefined;
}

/**
 * A unit in which a reading x stands for (x + c)·m + s. `Q` is the type of its quantities, and `C` of its context.
 *
 * @example
 * const Floor: Axiom<Length, { height: Meter }> = axiom("fl", Meter)
 *   .context({ height: Meter(3) })
 *   .scale(({ height }) => height.in(Meter));
 */
export interface Axiom<Q extends QuantityLike, C = Empty, Arrays = ArraysOf<C>> extends UnitOf<Q>, UnitMethods {
  /** The quantity that a reading stands for. It is an array if the reading or a value of the context is. */
  <Input extends ScalarInput | ArrayInput, Given extends Overrides<C> = Empty>(
    reading: Input,
    context?: Given & Checked<C, Given>,
  ): Holding<Q, Broadcast<Held<Input>, Spread<Replaced<Arrays, Given>>>>;
  /** The quantity that a reading stands for, in the default context. */
  (reading: ScalarInput): Holding<Q, Spread<Arrays>>;

  /** For the type checker only: the magnitude that the context gives to what is converted into this unit. */
  readonly "~spread": Spread<Arrays>;

  /** Adds values to the context, with their defaults. Callbacks get each in the unit and form of its default. */
  context<Added extends Readonly<Record<string, ContextValue>>>(
    defaults: Added & Fresh<C, Added>,
  ): Axiom<Q, C & Widened<Added>, Arrays & ArraysOf<Added>>;

  /** This unit with other defaults: `speed.to(Mach.with({ temperature }))`. */
  with<Given extends Overrides<C>>(context: Given & Checked<C, Given>): Axiom<Q, C, Replaced<Arrays, Given>>;

  /** Multiplies m by a number or a dimensionless quantity. */
  scale(factor: (context: C) => number | Of<"1">): Axiom<Q, C, Arrays>;

  /** Adds a number to c, or a quantity to s. */
  shift(offset: (context: C) => number | Offset<Q>): Axiom<Q, C, Arrays>;

  /** Limits the value of every quantity that is made in this unit or converted to it. */
  bound(bounds: Bounds<Q>): Axiom<Q, C, Arrays>;
}

/** The type of `axiom`. One that is built on another takes over its context. */
export type MakeAxiom = <V extends AnyUnit>(
  symbol: string,
  unit: V,
) => V extends { readonly "~spread": unknown } ? V : Axiom<Multiple<V["~quantity"]>>;

/** The type of `bounded`. */
export type MakeBounded = <V extends AnyUnit>(unit: V, bounds?: Bounds<V["~quantity"]>) => V;

/**
 * What `withConfig` can change. What is left out stays as it is.
 *
 * @example
 * const lenient: Config = { bounds: "warn", guards: "off" };
 */
export interface Config {
  /** The precision of arrays made from plain lists and by `zeros` and its like. tsc cannot see it. */
  readonly precision?: "float32" | "float64" | undefined;
  /** What a value outside its unit's bounds does. */
  readonly bounds?: "throw" | "warn" | "off" | undefined;
  /** What a value that a guard refuses does. */
  readonly guards?: "throw" | "warn" | "off" | undefined;
}

export type WithConfig = <T>(config: Config, task: () => T) => T;
