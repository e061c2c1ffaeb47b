import type { Decimal } from "decimal.js";
import type { QuantityJSON, QuantityLike } from "../../types/quantity.js";
import type { UnitOf } from "../../types/unit.js";
import {
  describe,
  Exact,
  INDIRECT,
  type Indirect,
  InvalidArgumentError,
  QuantityRecord,
  quantityOf,
  typedQuantity,
  type UnitRecord,
  unitRecord,
} from "../core/index.js";

/** A float, so that it slows no calculation, which gives all its digits to `.exact` and to an exact operand. */
class LongFloat extends QuantityRecord {
  readonly #digits: string;
  #converted: QuantityRecord | undefined;

  constructor(digits: string, unit: UnitRecord) {
    super(Number(digits), unit);
    this.#digits = digits;
  }

  override get exact(): Decimal {
    return new Exact(this.#digits);
  }

  override toJSON(): QuantityJSON {
    return this.exact.eq(this.mag as number) ? super.toJSON() : quantityOf(this.exact, this.record).toJSON();
  }

  /** It converts from all its digits, so that ħ is 1 in a unit of its own size. That is slow, so the last is kept. */
  override to(unit: unknown): QuantityRecord {
    if ((unit as Indirect | undefined)?.[INDIRECT]) return super.to(unit);
    const target = unitRecord(unit, "convert");
    if (this.#converted?.record !== target) {
      this.#converted = new LongFloat(`${quantityOf(this.exact, this.record).to(unit).exact}`, target);
    }
    return this.#converted;
  }
}

class ConstantRecord extends LongFloat {
  readonly #uncertainty: string;

  constructor(digits: string, uncertainty: string, unit: UnitRecord) {
    super(digits, unit);
    this.#uncertainty = uncertainty;
  }

  get uncertainty(): QuantityRecord {
    return new LongFloat(this.#uncertainty, this.record);
  }
}

export function constant<Q>(digits: string, uncertainty: string, unit: UnitOf<Q>): Q {
  return typedQuantity(new ConstantRecord(digits, uncertainty, unitRecord(unit, "define a constant")));
}

/**
 * The standard uncertainty of a constant, in the constant's unit. It is zero if the constant is exact.
 *
 * @example
 * uncertaintyOf(gravitationalConstant); // 1.5e-15 m³/(kg·s²)
 */
export function uncertaintyOf<Q extends QuantityLike>(constant: Q): Q {
  if (constant instanceof ConstantRecord) return typedQuantity(constant.uncertainty);
  throw new InvalidArgumentError(
    `Cannot give an uncertainty: expected a constant, got ${describe(constant)}. Take it before you convert or calculate`,
  );
}
