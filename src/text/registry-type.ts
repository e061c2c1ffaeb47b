import type { ArrayInput, FloatArray, Held, HeldBy, Holder } from "../../types/array.js";
import type { Dimension } from "../../types/dimension.js";
import type { Holding } from "../../types/named.js";
import type { AnyQuantity, Derived, QuantityLike, ScalarInput, SI } from "../../types/quantity.js";
import type {
  Candidates,
  CheckedSource,
  CheckedText,
  DimensionOfQuantity,
  DimensionOfText,
  Likeliest,
  QuantityOf,
  UnitArgument,
} from "../../types/text/literal.js";
import type { Multiple, Unit, UnitOf } from "../../types/unit.js";
import type { ConvertFrom } from "./convert.js";
import type { UnitOptions } from "./definitions.js";
import type { ParseOptions } from "./quantity-text.js";

type OwnSignature<Name extends string> = string extends Name ? never : `[${Name}]`;

/** A new base dimension and its unit. */
export interface BaseDimension<Name extends string> {
  readonly dimension: string extends Name
    ? Dimension
    : Dimension<Derived<OwnSignature<Name>>, Derived<OwnSignature<Name>>>;
  readonly unit: string extends Name ? Unit : Unit<SI<OwnSignature<Name>>>;
}

/**
 * The functions that read text, with a set of definitions of their own. `Own` gives the type checker the spellings
 * of those definitions.
 *
 * @example
 * const lab = createRegistry<{ smoot: Length }>();
 * lab.defineUnit("smoot", Inch(67));
 * lab.quantity(2, "smoot/s"); // a Velocity
 */
export interface Registry<Own = Record<never, never>> {
  /** The unit that the text spells. The type checker reads a literal too. */
  unit<S extends string>(text: CheckedText<S, Own>): Unit<QuantityOf<S, Own>>;

  /** So many of the unit that the text spells. The type checker reads a literal too. */
  quantity<S extends string, V extends ScalarInput | ArrayInput = number>(
    value: V,
    unit: CheckedText<S, Own>,
  ): Holding<QuantityOf<S, Own>, Held<V>>;

  readonly parse: {
    /** Reads a quantity from outside. The dimension checks it, types it, and settles spellings that have several meanings. */
    <Q extends QuantityLike>(text: string, dimension: Dimension<Q>, options?: ParseOptions): Q;
    /** Reads a quantity from outside, of any dimension. */
    (text: string, options?: ParseOptions): AnyQuantity;
  };

  readonly convert: {
    /** Starts a conversion: `convert(120, "km/h").to("m/s").resolve()`. */
    <T extends UnitArgument, V extends ScalarInput | ArrayInput = number>(
      value: V,
      unit: CheckedSource<T, Own>,
    ): ConvertFrom<Candidates<T, Own>, Own, Likeliest<T, Own>, Held<V>>;
    /** Starts a conversion from a quantity, or from text such as "120 km/h". */
    <Q extends QuantityLike = AnyQuantity>(
      quantity: Q | string,
    ): ConvertFrom<Q, Own, Q, Q["mag"] extends FloatArray ? Q["mag"] : number>;
  };

  readonly fromJSON: {
    /** The quantity that `toJSON` stored. The dimension checks it and types it. */
    <Q extends QuantityLike>(json: unknown, dimension: Dimension<Q>): Q;
    /** As above, and it checks what the quantity holds: `Number`, `Float64Array` or `Float32Array`. */
    <Q extends QuantityLike, C extends Holder>(json: unknown, dimension: Dimension<Q>, holds: C): Holding<Q, HeldBy<C>>;
    /** The quantity that `toJSON` stored, of any dimension. */
    (json: unknown): AnyQuantity;
  };

  /** The dimension that the text names or works out: "length / time". */
  dimension<S extends string>(text: S): DimensionOfText<S>;

  /** The dimension of a unit, of a unit given as text, or of a quantity. */
  dimensionOf<T extends UnitArgument | QuantityLike>(
    of: T extends string ? CheckedText<T, Own> : T,
  ): DimensionOfQuantity<T extends string ? QuantityOf<T, Own> : T extends UnitOf<infer Q> ? Q : T>;

  /** Every named dimension. */
  dimensions(): Dimension[];

  /** Every named unit of a dimension, points and levels included. */
  unitsIn(dimension: string | Dimension<QuantityLike>): Unit[];

  /** The coherent SI unit of a dimension. */
  baseOf<D extends string | Dimension<QuantityLike>>(
    dimension: D,
  ): (D extends string ? DimensionOfText<D> : D) extends Dimension<infer Q> ? Unit<Q> : never;

  /** Defines a unit by its size: `defineUnit("smoot", Inch(67))`. A spelling that is taken is refused. */
  defineUnit<Q extends QuantityLike<"plain" | "difference">>(
    symbol: string,
    size: Q | UnitOf<Q>,
    options?: UnitOptions,
  ): Unit<Multiple<Q>>;

  readonly defineDimension: {
    /** Adds a base dimension, and the unit that measures it: `defineDimension("money", "USD")`. */
    <Name extends string>(name: Name, symbol: string, options?: UnitOptions): BaseDimension<Name>;
    /** Names the dimension of a unit: `defineDimension("price", USD.div(Kilogram))`. */
    <Q extends QuantityLike>(name: string, unit: UnitOf<Q>): DimensionOfQuantity<Q>;
  };
}
