import type { GuardOptions, Numbers, Prepared, Units } from "../../types/guards.js";
import type { AnyUnit } from "../../types/unit.js";
import { conversions, isList, isUnit, MeasurandError, operand, reject, unitRecord } from "../core/index.js";
import { Callee, callable, wrapOptions } from "./callee.js";
import { asQuantity } from "./failure.js";

/** There is no number to pass if this fails, so it throws however guards are configured. */
function magnitudeIn(unit: unknown, value: unknown, callee: Callee, place: number): unknown {
  try {
    return operand(value, "convert").in(unit);
  } catch (error) {
    // Again, with the wording that is too slow to work out for every call.
    if (error instanceof MeasurandError) {
      const [action, record] = [callee.passing(place), unitRecord(unit, "prepare")];
      const given = asQuantity(value) ?? reject(action, `a quantity (${record.dimension})`, value);
      conversions.get(given.record, record, action);
    }
    throw error;
  }
}

/**
 * Wraps numeric code: converts each argument to its unit and passes the bare magnitude. `returns` gives the result a
 * unit. A parameter is a number unless the function declares it a Float64Array or Float32Array.
 *
 * @example
 * const bmi = prepare([Kilogram, Meter], (kg, m) => kg / m ** 2);
 * bmi(Pound(150), Inch(68));
 */
export function prepare<
  const U extends Units,
  R,
  P extends unknown[] = Numbers<U>,
  This = unknown,
  Result extends AnyUnit | undefined = undefined,
>(units: U, target: (this: This, ...values: P) => R, options?: GuardOptions<Result>): Prepared<U, This, P, R, Result>;
export function prepare(units: unknown, target: unknown, options?: unknown): unknown {
  if (!Array.isArray(units)) reject("prepare a function", "a list of units", units);
  const wanted = Array.from(units, (unit, place) =>
    unit === null || isUnit(unit) ? unit : reject(`prepare argument ${place + 1}`, "a unit", unit),
  );
  const { name, returns } = wrapOptions(options);
  if (returns !== undefined) unitRecord(returns, "prepare a result");
  const callee = new Callee(callable(target, "prepare a function"), name);
  const label = (result: unknown) =>
    typeof result === "number" || typeof result === "bigint" || isList(result)
      ? (returns as (magnitude: unknown) => unknown)(result)
      : reject(callee.returning(), "a number or an array of numbers", result);
  return callee.wrap(
    function (...values) {
      for (let place = 0; place < wanted.length; place++) {
        if (wanted[place]) values[place] = magnitudeIn(wanted[place], values[place], callee, place);
      }
      return callee.target.apply(this, values);
    },
    returns === undefined ? undefined : label,
  );
}
