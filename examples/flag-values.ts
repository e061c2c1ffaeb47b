/** Reads the values of the examples' flags. An error names the flag. */
import { InvalidArgumentError, MeasurandError } from "measurand";

export function refuse(flag: string, expected: string, given: string): never {
  throw new InvalidArgumentError(`--${flag}: expected ${expected}, got ${JSON.stringify(given)}`);
}

export function whole(flag: string, given: string, least: number, most: number): number {
  const value = /^\d+$/.test(given) ? Number(given) : NaN;
  return value >= least && value <= most ? value : refuse(flag, `a whole number from ${least} to ${most}`, given);
}

/** Puts the flag's name before what the library says of its value. */
export function forFlag<T>(flag: string, read: () => T): T {
  try {
    return read();
  } catch (cause) {
    throw cause instanceof MeasurandError ? new InvalidArgumentError(`--${flag}: ${cause.message}`, { cause }) : cause;
  }
}
