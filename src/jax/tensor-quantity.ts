/** A quantity whose magnitude is a tensor: the methods that read values, where they differ from an array's. */
import type { QuantityJSON } from "../../types/quantity.js";
import { GeneralQuantity, labelled, type QuantityRecord, quantityOf, ValueArray } from "../core/index.js";
import type { TensorValue } from "./tensor-value.js";

function read({ value, record }: TensorQuantity): QuantityRecord {
  return quantityOf(value.read(), record);
}

export class TensorQuantity extends GeneralQuantity {
  declare readonly value: TensorValue;

  override get mag(): never {
    return this.value as never;
  }

  override async toQuantity(): Promise<QuantityRecord> {
    const { value, record } = this;
    const data = await value.concrete().data();
    return quantityOf(
      new ValueArray(data instanceof Float64Array ? data : new Float64Array(data), value.shape),
      record,
    );
  }

  override at(...indices: number[]): QuantityRecord {
    return read(this).at(...indices);
  }

  override get [Symbol.iterator](): () => Iterator<QuantityRecord> {
    return () => read(this)[Symbol.iterator]?.() as Iterator<QuantityRecord>;
  }

  override toString(): string {
    const { value, record } = this;
    return value.isTraced || !value.raw ? labelled(`${value}`, record) : read(this).toString();
  }

  override toJSON(): QuantityJSON {
    return read(this).toJSON();
  }
}
