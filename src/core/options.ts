/** Checks an options object, so that a misspelled or mistyped option is an error and never silently ignored. */
import { alternatives, describe, quote, reject } from "./argument.js";
import { InvalidArgumentError } from "./errors.js";

/** Says what was expected, or nothing if the value will do. */
export type Check = (value: unknown) => string | undefined;

export const isAxis: Check = (value) => (Number.isInteger(value) ? undefined : "a whole number");
export const isText: Check = (value) => (typeof value === "string" ? undefined : "text");
export const isBoolean: Check = (value) => (typeof value === "boolean" ? undefined : "true or false");
export const isTextList: Check = (value) =>
  Array.isArray(value) && !value.some(isText) ? undefined : "a list of texts";

/** The choices are the keys. */
export function isOneOf(choices: object): Check {
  const names = Object.keys(choices);
  return (value) => (names.includes(value as string) ? undefined : alternatives(names.map(quote)));
}

export function isWhole(min: number, max: number): Check {
  return (value) =>
    Number.isInteger(value) && Number(value) >= min && Number(value) <= max
      ? undefined
      : `a whole number from ${min} to ${max}`;
}

export function checkOptions<T extends object>(options: unknown, checks: { readonly [Name in keyof T]-?: Check }): T {
  if (options === undefined) return {} as T;
  if (typeof options !== "object" || !options || Array.isArray(options))
    reject("read the options", "an object", options);
  for (const [name, value] of Object.entries(options)) {
    if (!Object.hasOwn(checks, name)) {
      throw new InvalidArgumentError(`Unknown option ${quote(name)}: expected ${alternatives(Object.keys(checks))}`);
    }
    const expected = value === undefined ? undefined : checks[name as keyof T](value);
    if (expected)
      throw new InvalidArgumentError(`Cannot use the option ${name}: expected ${expected}, got ${describe(value)}`);
  }
  return options as T;
}

/** For an option whose value is checked where it is used. */
export const isCheckedBelow: Check = () => undefined;
