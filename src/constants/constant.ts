import type { Decimal } from "decimal.js";
import type { UnitOf } from "../../types/unit.js";
import { Exact, QuantityRecord, typedQuantity, unitRecord } from "../core/index.js";

/** A float, so that it slows no calculation, which gives all its digits to `.exact` and to an exact operand. */
class ConstantRecord extends QuantityRecord {
  readonly #digits: string;

  constructor(digits: string, unit: unknown) {
    super(Number(digits), unitRecord(unit, "define a constant"));
    this.#digits = digits;
  }

  override get exact(): Decimal {
    return new Exact(this.#digits);
  }
}

export function constant<Q>(digits: string, unit: UnitOf<Q>): Q {
  return typedQuantity(new ConstantRecord(digits, unit));
}
