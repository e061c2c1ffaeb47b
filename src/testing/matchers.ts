/** Matchers for vitest's `expect.extend`. They import nothing from vitest. */
import type { QuantityLike } from "../../types/quantity.js";
import { dimensionRecord } from "../core/dimension.js";
import {
  isFloat32,
  operand,
  type QuantityRecord,
  readTruth,
  reject,
  requireAlike,
  type Shape,
  sizeOf,
  spellShape,
} from "../core/index.js";
import { type Dimension, MeasurandError } from "../index.js";

/** What `expect.extend(matchers)` adds. Importing `measurand/testing` adds it to the type of vitest's `expect`. */
export interface QuantityMatchers<R = void> {
  /**
   * Holds if the quantities agree within `tolerance`, in whatever units. A quantity is an absolute tolerance, and a
   * number a relative one: 1e-9 if omitted, or 1e-6 for Float32. Another dimension fails even under `.not`.
   */
  toBeCloseToQuantity(expected: QuantityLike | number, tolerance?: QuantityLike<"plain" | "difference"> | number): R;
  /** Holds if the quantity `is` of the dimension. What is no quantity fails even under `.not`. */
  toHaveDimension(dimension: Dimension<QuantityLike>): R;
}

// vitest's assertions extend this global interface. Unlike its module, it can be added to where vitest is absent.
declare global {
  namespace jest {
    // biome-ignore lint/complexity/noBannedTypes: the parameters must be those of the other declarations
    interface Matchers<R, T = {}> extends QuantityMatchers<R> {}
  }
}

interface Context {
  readonly isNot?: boolean | undefined;
}

interface Verdict {
  readonly pass: boolean;
  readonly message: () => string;
}

/** The verdict of `judge`. If the question has no meaning, the assertion fails whether or not it is negated. */
function strictly({ isNot }: Context, judge: () => Verdict): Verdict {
  try {
    return judge();
  } catch (error) {
    if (!(error instanceof MeasurandError)) throw error;
    return { pass: Boolean(isNot), message: () => error.message };
  }
}

function indicesOf(offset: number, shape: Shape): number[] {
  return shape.map((length, axis) => Math.floor(offset / sizeOf(shape.slice(axis + 1))) % length);
}

function isScalar({ mag }: QuantityRecord): boolean {
  return typeof mag === "number";
}

/** The offsets at which the two differ. Two missing values agree. */
function differences(actual: QuantityRecord, wanted: QuantityRecord, tolerance: unknown): number[] {
  const at = ({ mag }: QuantityRecord, offset: number) => (typeof mag === "number" ? mag : mag[offset]);
  const outcome = readTruth(actual.closeTo(wanted, tolerance));
  const close = typeof outcome === "boolean" ? [outcome] : outcome;
  return [...close.keys()].filter(
    (offset) => !close[offset] && !(Number.isNaN(at(actual, offset)) && Number.isNaN(at(wanted, offset))),
  );
}

function readTolerance(given: unknown, compared: readonly QuantityRecord[]): unknown {
  if (given === undefined) return compared.some(({ mag }) => isFloat32(mag)) ? 1e-6 : 1e-9;
  const { mag } = operand(given, "read the tolerance");
  return typeof mag === "number" && !Number.isNaN(mag) ? given : reject("compare", "a scalar tolerance", given);
}

function closeness(received: unknown, expected: unknown, givenTolerance: unknown): Verdict {
  const [actual, wanted] = [operand(received, "compare"), operand(expected, "compare")];
  // With the expected unit first, a mismatch names the two the right way round.
  requireAlike("compare", wanted.record, actual.record);
  const tolerance = readTolerance(givenTolerance, [actual, wanted]);
  if (!isScalar(wanted) && `${actual.shape}` !== `${wanted.shape}`) {
    const got = isScalar(actual) ? `the scalar ${actual}` : `shape ${spellShape(actual.shape)}`;
    return { pass: false, message: () => `expected an array of shape ${spellShape(wanted.shape)}, got ${got}` };
  }
  const within = `within ${typeof tolerance === "number" ? `a relative ${tolerance}` : tolerance}`;
  const offsets = differences(actual, wanted, tolerance);
  const [first] = offsets;
  if (first === undefined) return { pass: true, message: () => `expected ${actual} not to be ${within} of ${wanted}` };
  const message = () => {
    const indices = indicesOf(first, actual.shape);
    const [got, goal] = [actual.at(...indices), isScalar(wanted) ? wanted : wanted.at(...indices)];
    const converted = got.record === goal.record ? "" : ` (${got.to(goal.unit)})`;
    const claim = `expected ${got}${converted} to be ${within} of ${goal}`;
    if (isScalar(actual)) return claim;
    return `at index ${spellShape(indices)}: ${claim}; values that differ: ${offsets.length} of ${sizeOf(actual.shape)}`;
  };
  return { pass: false, message };
}

function membership(received: unknown, expected: unknown): Verdict {
  const action = "check the dimension";
  const [actual, dimension] = [operand(received, action), dimensionRecord(expected, action)];
  const pass = actual.is(dimension);
  const { role, dimension: own } = actual.record;
  const got = own.signature === dimension.signature && role !== "plain" ? `a ${role} of ${own}` : own;
  const message = () =>
    pass
      ? `expected ${actual} not to have dimension ${dimension}`
      : `expected ${actual} to have dimension ${dimension}, got ${got}`;
  return { pass, message };
}

/**
 * `toBeCloseToQuantity` and `toHaveDimension`.
 *
 * @example
 * expect.extend(matchers);
 * expect(Foot(1)).toBeCloseToQuantity(Centimeter(30), Centimeter(1));
 */
export const matchers = {
  toBeCloseToQuantity(this: Context, received: unknown, expected: unknown, tolerance?: unknown): Verdict {
    return strictly(this, () => closeness(received, expected, tolerance));
  },
  toHaveDimension(this: Context, received: unknown, dimension: unknown): Verdict {
    return strictly(this, () => membership(received, dimension));
  },
};
