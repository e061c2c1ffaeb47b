/** The rules of sampled.ts for tensors, from whole-array steps that can be differentiated. All are on bare magnitudes. */
import { type AnyValue, type Engine, ONE, type QuantityRecord, quantityOf, type Selection } from "../core/index.js";

/** Magnitudes sampled along an axis, and their spacing or coordinates. One of the two is a tensor. */
export class SampledTensor {
  private readonly values: QuantityRecord;
  private readonly count: number;

  constructor(
    private readonly engine: Engine,
    value: AnyValue,
    private readonly axis: number,
  ) {
    const values = quantityOf(value, ONE);
    this.values = values.shape.length ? values : quantityOf(engine.reshape(value, [1]), ONE);
    this.count = this.values.shape[axis] as number;
  }

  /** `count` samples from `first` on. */
  private part({ value, shape }: QuantityRecord, first: number, count: number): QuantityRecord {
    const selections = shape.map(
      (length, axis): Selection => (axis === this.axis ? [first, count, 1] : [0, length, 1]),
    );
    return quantityOf(this.engine.slice(value, selections), ONE);
  }

  private neighbours(x: QuantityRecord, count = this.count): [before: QuantityRecord, after: QuantityRecord] {
    const pairs = Math.max(count - 1, 0);
    return [this.part(x, 0, pairs), this.part(x, 1, pairs)];
  }

  /** From each sample to the next, laid along the axis. A spacing stays one value. */
  private widths(grid: AnyValue): QuantityRecord {
    const given = quantityOf(grid, ONE);
    if (!given.shape.length) return given;
    const shape = this.values.shape.map((length, axis) => (axis === this.axis ? length : 1));
    const [before, after] = this.neighbours(quantityOf(this.engine.reshape(grid, shape), ONE));
    return after.sub(before);
  }

  diff(): QuantityRecord {
    const [before, after] = this.neighbours(this.values);
    return after.sub(before);
  }

  gradient(grid: AnyValue): AnyValue {
    const widths = this.widths(grid);
    const slopes = this.diff().div(widths);
    const [before, after] = this.neighbours(slopes, this.count - 1);
    // The parabola's slope is the mean of those on either side, each weighted by the other's width.
    const [back, ahead] = widths.shape.length ? this.neighbours(widths, this.count - 1) : [widths, widths];
    const inner = before.mul(ahead).add(after.mul(back)).div(back.add(ahead));
    const parts = [this.part(slopes, 0, 1), inner, this.part(slopes, this.count - 2, 1)];
    return this.engine.concatenate(
      parts.map(({ value }) => value),
      parts.map(({ shape }) => shape),
      this.axis,
    );
  }

  trapezoid(grid: AnyValue): AnyValue {
    const [before, after] = this.neighbours(this.values);
    return this.engine.reduce(["sum"], before.add(after).mul(this.widths(grid)).div(2).value, this.axis, false);
  }
}
