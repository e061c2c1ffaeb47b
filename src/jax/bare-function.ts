/** A function of quantities as jax-js sees it: from a list of arrays to a list of arrays, with the units kept aside. */
import { type QuantityRecord, quantityOf, reject, type Shape, type UnitRecord, ValueArray } from "../core/index.js";
import { requireSynchronous, scoped } from "./lifetime.js";
import type { np, Raw } from "./raw.js";
import { commonDtype, rawOf, TensorValue } from "./tensor-value.js";
import { flatten, type Tree } from "./tree.js";

export type UserFunction = (...values: unknown[]) => unknown;

export function readFunction(f: unknown, action: string): UserFunction {
  return typeof f === "function" ? (f as UserFunction) : reject(action, "a function", f);
}

/** Takes over `raw`. */
export function tensorOf(raw: Raw, unit: UnitRecord): QuantityRecord {
  return quantityOf(new TensorValue(raw), unit);
}

/** What is known of a function's result once it has run. */
export interface Outcome {
  readonly rebuild: Tree["rebuild"];
  readonly units: readonly UnitRecord[];
  readonly shapes: readonly Shape[];
}

/** One call's arguments. Every quantity in them reaches the function as a tensor. */
export class Arguments {
  readonly trees: readonly Tree[];
  readonly leaves: readonly QuantityRecord[];
  /** For each leaf, the position of the argument that it is in. */
  readonly positions: readonly number[];
  private readonly dtype: np.DType;

  /** In the arguments at the positions `varied`, plain numbers are quantities too. */
  constructor(values: readonly unknown[], action: string, varied: readonly number[] = []) {
    this.trees = values.map((value, position) => flatten(value, action, varied.includes(position)));
    this.leaves = this.trees.flatMap(({ leaves }) => leaves);
    this.positions = this.trees.flatMap(({ leaves }, position) => leaves.map(() => position));
    this.dtype = commonDtype(this.leaves.map(({ value }) => value));
  }

  /** The leaves' indices, argument by argument. */
  leavesIn(positions: readonly number[]): number[] {
    return positions.flatMap((wanted) => this.positions.flatMap((position, leaf) => (position === wanted ? leaf : [])));
  }

  leaf(index: number): QuantityRecord {
    return this.leaves[index] as QuantityRecord;
  }

  /** A scalar takes the precision of the arrays beside it. */
  raw({ value }: QuantityRecord): Raw {
    return rawOf(value, value instanceof ValueArray ? undefined : this.dtype);
  }

  raws(indices: readonly number[]): Raw[] {
    return indices.map((index) => this.raw(this.leaf(index)));
  }

  /** Calls `f` with `raws`, which it takes over, in place of the leaves at `indices`. All else that it makes is freed. */
  call(
    f: UserFunction,
    indices: readonly number[],
    raws: readonly Raw[],
    action: string,
    hasNumbers = false,
  ): [Raw[], Outcome] {
    return scoped(() => {
      const given = new Map(indices.map((leaf, index) => [leaf, raws[index]]));
      const tensors = this.leaves.map((leaf, index) => tensorOf(given.get(index) ?? this.raw(leaf), leaf.record));
      const values = this.trees.map(({ rebuild, leaves }) => rebuild(tensors.splice(0, leaves.length)));
      const { leaves, rebuild } = flatten(requireSynchronous(f(...values), action), action, hasNumbers);
      const outcome = { rebuild, units: leaves.map(({ record }) => record), shapes: leaves.map(({ shape }) => shape) };
      return [leaves.map((leaf) => this.raw(leaf)), outcome];
    });
  }
}

/** A call of `f`, as a function of some of its leaves. */
export class BareFunction {
  private last: Outcome | undefined;

  constructor(private readonly call: (raws: Raw[]) => [Raw[], Outcome]) {}

  readonly run = (raws: Raw[]): Raw[] => {
    const [results, outcome] = this.call(raws);
    this.last = outcome;
    return results;
  };

  /** Known once `run` has been called. */
  get outcome(): Outcome {
    return this.last as Outcome;
  }

  /** The result, with `raws` for its magnitudes. */
  wrap(raws: readonly Raw[]): unknown {
    const { rebuild, units } = this.outcome;
    return rebuild(raws.map((raw, index) => tensorOf(raw, units[index] as UnitRecord)));
  }
}
