/** What all derivatives share: the arguments that vary, and the unit of a rate of change. */
import type { GradOptions } from "../../types/jax/transforms.js";
import {
  type Check,
  checkOptions,
  InvalidArgumentError,
  type QuantityRecord,
  quotients,
  SAME,
  stepOf,
  type UnitRecord,
} from "../core/index.js";
import { Arguments, BareFunction, tensorOf, type UserFunction } from "./bare-function.js";
import { applyUnary } from "./operations.js";
import type { Raw } from "./raw.js";
import type { Tree } from "./tree.js";

export type Positions = number | readonly number[];

const isPosition = (value: unknown) => Number.isInteger(value) && Number(value) >= 0;

const isOne: Check = (value) => (isPosition(value) ? undefined : "an argument's position, from 0");

const isOneOrMore: Check = (value) =>
  isPosition(value) ||
  (Array.isArray(value) && [...value].every(isPosition) && new Set(value).size === (value.length || 1))
    ? undefined
    : "an argument's position, from 0, or a list of different ones";

export function readPositions(options: unknown, takesList = true): Positions {
  return checkOptions<GradOptions<Positions>>(options, { argnums: takesList ? isOneOrMore : isOne }).argnums ?? 0;
}

/** Takes over `raw`, the change in a reading of `y` for each step in a reading of `x`, then of the next `x`. */
export function rate(raw: Raw, y: UnitRecord, ...xs: UnitRecord[]): QuantityRecord {
  let [value, unit] = [raw, stepOf(y)];
  for (const x of xs) {
    const plan = quotients.get(unit, stepOf(x), "differentiate");
    [value, unit] = [applyUnary(plan.result ?? SAME, value), plan.unit];
  }
  return tensorOf(value, unit);
}

/** One call of a function, seen as a function of the arguments that vary. */
export class Variation {
  readonly bare: BareFunction;
  /** The quantities that vary. */
  readonly inputs: readonly QuantityRecord[];
  private readonly given: Arguments;

  constructor(
    f: UserFunction,
    values: readonly unknown[],
    private readonly argnums: Positions,
    action: string,
  ) {
    const positions = typeof argnums === "number" ? [argnums] : argnums;
    const given = new Arguments(values, action, positions);
    const empty = positions.find((position) => !given.trees[position]?.leaves.length);
    if (empty !== undefined) throw new InvalidArgumentError(`Cannot ${action}: argument ${empty} holds no quantity`);
    const varied = given.leavesIn(positions);
    this.given = given;
    this.inputs = varied.map((leaf) => given.leaf(leaf));
    this.bare = new BareFunction((raws) => given.call(f, varied, raws, action, true));
  }

  /** The inputs' magnitudes, which the caller owns. */
  point(): Raw[] {
    return this.inputs.map((input) => this.given.raw(input));
  }

  /** Takes over the derivative by each input, and lays them out as the arguments are. */
  derivatives(raws: readonly Raw[], y: UnitRecord): unknown {
    const rates = this.inputs.map(({ record }, index) => rate(raws[index] as Raw, y, record));
    const layOut = (position: number) => {
      const { rebuild, leaves } = this.given.trees[position] as Tree;
      return rebuild(rates.splice(0, leaves.length));
    };
    return typeof this.argnums === "number" ? layOut(this.argnums) : this.argnums.map(layOut);
  }
}

/** Runs a reverse pass. jax-js has none for a change of precision, and says so in its own terms. */
export function backwards<T>(pass: () => T): T {
  try {
    return pass();
  } catch (error) {
    if (!(error instanceof TypeError && error.message.endsWith("not implemented for cast"))) throw error;
    throw new InvalidArgumentError(
      "Cannot differentiate through a change of precision: float32 met float64, or a factor past its range. Make the tensors float64",
    );
  }
}
