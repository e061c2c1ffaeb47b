/** Turns functions of magnitudes into functions of quantities. */
import type { Decimal } from "decimal.js";
import {
  type AnyValue,
  conversions,
  LimitError,
  map,
  ONE,
  operand,
  type QuantityRecord,
  quantityOf,
  requireAlike,
  SAME,
  typedFunction,
  type Unary,
  type UnitRecord,
} from "../core/index.js";

/** decimal.js knows π and ln 10 to about a thousand digits, and needs more the longer an argument is, or the further from 1. */
const MAX_EXPONENT = 400;
const MAX_DIGITS = 400;

/** Refuses at once an exact argument that decimal.js would fail on, or work on for long. */
export function tame(x: Decimal, name: string): Decimal {
  if (Math.abs(x.e) > MAX_EXPONENT) {
    throw new LimitError(`Cannot take ${name} of ${x} exactly: the exponent must be within ±${MAX_EXPONENT}`);
  }
  // Dropping digits instead would give a wrong sine of a long number, or a wrong logarithm of one near 1.
  if (x.sd() > MAX_DIGITS) {
    throw new LimitError(`Cannot take ${name} of a number of ${x.sd()} digits exactly: the most is ${MAX_DIGITS}`);
  }
  return x;
}

/** The operation, kept within the limits of exact arithmetic. A tensor's engine knows it by its name. */
export function tamed(name: string, operation: Unary): Unary {
  return { form: ["function", name], ...operation, exact: (x) => operation.exact(tame(x, name)) };
}

/**
 * The operation on a quantity's magnitude in `unit`. An array converts as scalars do, and in the same pass, since a
 * sine or an exponential would magnify a slip in the last digit.
 */
export function mapIn(unit: UnitRecord, operation: Unary, { value, record }: QuantityRecord, action: string): AnyValue {
  const conversion = conversions.get(record, unit, action);
  if (conversion === SAME) return map(operation, value);
  return map(
    {
      float: (x) => operation.float(conversion.float(x)),
      exact: (x) => operation.exact(conversion.exact(x)),
      form: ["chain", conversion, operation],
    },
    value,
  );
}

/** A function of a dimensionless quantity, whose result is in `unit`. */
export function onPureNumber<F>(name: string, operation: Unary, unit: () => UnitRecord = () => ONE): F {
  const action = `take ${name}`;
  const guarded = tamed(name, operation);
  return typedFunction((x) => {
    const quantity = operand(x, action);
    requireAlike(action, ONE, quantity.record);
    return quantityOf(mapIn(ONE, guarded, quantity, action), unit());
  });
}
