/** The dimensionless groups of some variables. */
import type { BuckinghamPi } from "../../types/ml/groups.js";
import {
  DimensionRecord,
  LimitError,
  operand,
  quote,
  reject,
  typedFunction,
  type UnitRecord,
  unitOfDimension,
  unitRecord,
} from "../core/index.js";
import { namedEntries } from "./columns.js";
import { nullSpace, type Vector } from "./lattice.js";

const MAX_VARIABLES = 64;
const MAX_BASE_DIMENSIONS = 16;

const ACTION = "find dimensionless groups";

export interface Variable {
  readonly name: string;
  readonly dimension: DimensionRecord;
  /** The unit that it was given in, or that stands for its dimension. */
  readonly unit: UnitRecord;
}

function readVariable([name, given]: [string, unknown]): Variable {
  if (given instanceof DimensionRecord) return { name, dimension: given, unit: unitOfDimension(given) };
  const action = `use the variable ${quote(name)}`;
  // What only looks like one of the three is refused as such, which tells if it is from another copy of the package.
  const isQuantity = typeof given === "number" || "mag" in Object(given);
  if (!isQuantity && typeof given !== "function") {
    reject(action, "signature" in Object(given) ? "a dimension" : "a dimension, a unit or a quantity", given);
  }
  const unit = isQuantity ? operand(given, action).record : unitRecord(given, action);
  return { name, dimension: unit.dimension, unit };
}

export function readVariables(variables: unknown): Variable[] {
  const entries = namedEntries(variables, ACTION, "an object of dimensions, units or quantities");
  if (entries.length > MAX_VARIABLES) {
    throw new LimitError(`Cannot ${ACTION} of ${entries.length} variables: the limit is ${MAX_VARIABLES}`);
  }
  return entries.map(readVariable);
}

/** For each base dimension, its exponent in each variable. They are in twelfths, and so are whole. */
function equationsOf(variables: readonly Variable[]): Vector[] {
  const exponents = variables.map(({ dimension }) => new Map(dimension.terms));
  const axes = [...new Set(exponents.flatMap((terms) => [...terms.keys()]))];
  if (axes.length > MAX_BASE_DIMENSIONS) {
    throw new LimitError(`Cannot ${ACTION} over ${axes.length} base dimensions: the limit is ${MAX_BASE_DIMENSIONS}`);
  }
  return axes.map((axis) => exponents.map((terms) => BigInt(terms.get(axis) ?? 0)));
}

/** The group or its reciprocal: that whose exponents have a positive sum, or else whose first one is positive. */
function upright(group: Vector): number[] {
  const lean = group.reduce((sum, x) => sum + x) || (group.find((x) => x) as bigint);
  const exponents = group.map((x) => Number(lean < 0n ? -x : x));
  if (!exponents.every(Number.isSafeInteger)) throw new LimitError(`Cannot ${ACTION}: an exponent would pass 2^53`);
  return exponents;
}

/** Of two groups, the first is that with the higher power of the first variable in which they differ. */
function byVariables(a: readonly number[], b: readonly number[]): number {
  const gaps = a.map((x, i) => Math.abs(b[i] as number) - Math.abs(x));
  return gaps.find((gap) => gap) ?? 0;
}

/** Each group's exponents, in the order of the variables. */
export function exponentsOf(variables: readonly Variable[]): number[][] {
  return nullSpace(equationsOf(variables), variables.length).map(upright).sort(byVariables);
}

export function groupOf(variables: readonly Variable[], exponents: readonly number[]): Record<string, number> {
  return Object.fromEntries(variables.flatMap(({ name }, i) => (exponents[i] ? [[name, exponents[i]]] : [])));
}

/**
 * A full set of independent dimensionless products of the variables, each as its small whole exponents. A variable is
 * a dimension, a unit or a quantity. Exponents of zero are left out.
 *
 * @example
 * buckinghamPi({ t: Time, l: Length, g: Acceleration, m: Mass }); // [{ t: 2, l: -1, g: 1 }]
 */
export const buckinghamPi: BuckinghamPi = /* @__PURE__ */ typedFunction((given) => {
  const variables = readVariables(given);
  return exponentsOf(variables).map((exponents) => groupOf(variables, exponents));
});
