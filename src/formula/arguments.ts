/** Checks what a formula is called with. */
import { alternatives, quote, reject } from "../core/argument.js";
import { operand } from "../core/arithmetic.js";
import { type Conversion, conversions, requireAlike } from "../core/conversion.js";
import { InvalidArgumentError } from "../core/errors.js";
import { PairCache } from "../core/pair-cache.js";
import type { QuantityRecord } from "../core/quantity.js";
import { type Parameter, toCoherent } from "./declarations.js";
import { isPlainRecord } from "./plain-record.js";

/** `admissions.get(given, declared, action)` takes an argument to coherent SI units, or throws if it does not fit. */
export const admissions: PairCache<Conversion> = /* @__PURE__ */ new PairCache((given, declared, action) => {
  requireAlike(action, declared, given);
  // This refuses a difference for a point, and a point for a difference.
  conversions.get(given, declared, action);
  return toCoherent(given);
});

export function unknownParameter(action: string, name: string, parameters: readonly Parameter[]): InvalidArgumentError {
  const expected = parameters.length ? alternatives(parameters.map((each) => each.name)) : "none";
  return new InvalidArgumentError(`Cannot ${action} ${quote(name)}: it is not a parameter. Expected ${expected}`);
}

/** The arguments in the order of the parameters. Their units are still to be checked. */
export function readArguments(parameters: readonly Parameter[], given: unknown): QuantityRecord[] {
  if (!isPlainRecord(given)) reject("call a formula", "an object with a quantity for each parameter", given);
  const names = Object.keys(given);
  if (names.length !== parameters.length || parameters.some(({ name }, index) => name !== names[index])) {
    const extra = names.find((key) => !parameters.some(({ name }) => name === key));
    if (extra !== undefined) throw unknownParameter("pass", extra, parameters);
    const missing = parameters.find(({ name }) => !Object.hasOwn(given, name));
    if (missing) {
      const { name, unit } = missing;
      throw new InvalidArgumentError(
        `Cannot call a formula without ${quote(name)}: expected ${unit.dimension} (${unit.symbol})`,
      );
    }
  }
  return parameters.map(({ name, action }) => operand(given[name], action));
}

/** Throws for the first input of `raw` that is no number. */
export function requireNumbers(parameters: readonly Parameter[], inputs: readonly unknown[]): void {
  for (const [index, { action, unit }] of parameters.entries()) {
    if (typeof inputs[index] !== "number") reject(`${action} to raw`, `a number in ${unit.symbol}`, inputs[index]);
  }
}
