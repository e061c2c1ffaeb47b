import type { Decimal } from "decimal.js";
import type { FloatArray } from "../../types/array.js";
import {
  type AnyValue,
  GeneralQuantity,
  indexAt,
  type QuantityRecord,
  quantityOf,
  type UnitRecord,
} from "../core/index.js";

/** Where a reading's unit comes from. */
export interface Dial {
  /** Serves only to print the symbol. */
  readonly label: UnitRecord;
  /** The unit, in the context of the reading or of one of its elements. */
  unit(index?: readonly number[]): unknown;
}

/**
 * A quantity in an axiom's unit. It shows its reading, but holds the value that this stands for, in the underlying
 * unit. All arithmetic sees only that, and so needs to know nothing of shifts or contexts.
 */
export class Reading extends GeneralQuantity {
  readonly #shown: QuantityRecord;
  readonly #dial: Dial;

  constructor(value: AnyValue, record: UnitRecord, reading: AnyValue, dial: Dial) {
    super(value as never, record);
    this.#shown = quantityOf(reading, dial.label);
    this.#dial = dial;
  }

  get reading(): AnyValue {
    return this.#shown.value;
  }

  isOn(dial: Dial): boolean {
    return this.#dial === dial;
  }

  override get mag(): number | FloatArray {
    return this.#shown.mag;
  }

  override get exact(): Decimal | undefined {
    return this.#shown.exact;
  }

  override get exactValue(): Decimal | undefined {
    return quantityOf(this.value, this.record).exact;
  }

  override get unit(): unknown {
    return this.#dial.unit();
  }

  override at(...indices: number[]): QuantityRecord {
    const element = super.at(...indices);
    if (element === this) return this;
    const dial = this.#dial;
    let unit: unknown;
    const own = { label: dial.label, unit: () => (unit ??= dial.unit(indices)) };
    return new Reading(element.value, this.record, this.#shown.at(...indices).value, own);
  }

  override get [Symbol.iterator](): (() => Iterator<QuantityRecord>) | undefined {
    if (typeof this.mag === "number") return undefined;
    const { shape, mag } = this;
    const at = (offset: number) => this.at(...indexAt(shape, offset));
    return function* () {
      for (let offset = 0; offset < mag.length; offset++) yield at(offset);
    };
  }

  override toString(): string {
    return this.#shown.toString();
  }
}
