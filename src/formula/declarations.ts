/** What the names of a formula stand for, and how their values reach coherent SI units. */
import { quote, reject } from "../core/argument.js";
import { operand, scalarOf } from "../core/arithmetic.js";
import { coherentUnit, ONE } from "../core/compound.js";
import { type Conversion, conversions } from "../core/conversion.js";
import { QuantityRecord } from "../core/quantity.js";
import { isUnit, unitRecord } from "../core/unit.js";
import type { UnitRecord } from "../core/unit-record.js";
import { floatOf, map } from "../core/value.js";
import { isPlainRecord } from "./plain-record.js";

export interface Parameter {
  readonly name: string;
  readonly unit: UnitRecord;
  /** Words the error for an argument that does not fit. */
  readonly action: string;
}

export interface Declarations {
  readonly parameters: readonly Parameter[];
  /** In coherent SI units. */
  readonly constants: ReadonlyMap<string, number>;
  /** The unit of each parameter and constant. */
  readonly units: ReadonlyMap<string, UnitRecord>;
}

/** Points and levels become absolute and linear. */
export function toCoherent(unit: UnitRecord): Conversion {
  return conversions.get(unit, coherentUnit(unit.dimension), "convert");
}

export function readDeclarations(declared: unknown): Declarations {
  if (!isPlainRecord(declared)) reject("define a formula", "an object of units and constants", declared);
  const parameters: Parameter[] = [];
  const constants = new Map([["pi", Math.PI]]);
  const units = new Map([["pi", ONE]]);
  for (const [name, value] of Object.entries(declared)) {
    const action = `declare ${quote(name)}`;
    if (value instanceof QuantityRecord || typeof value === "number") {
      const constant = operand(value, action);
      constants.set(name, floatOf(map(toCoherent(constant.record), scalarOf(constant, action))));
      units.set(name, constant.record);
    } else {
      // `reject` knows a unit or a quantity from another copy of the package by the noun that it is given.
      if (!isUnit(value) && typeof value !== "function") {
        reject(action, Object(value).mag === undefined ? "a unit, a quantity or a number" : "a quantity", value);
      }
      const unit = unitRecord(value, action);
      parameters.push({ name, unit, action: `pass ${quote(name)}` });
      constants.delete(name);
      units.set(name, unit);
    }
  }
  return { parameters, constants, units };
}
