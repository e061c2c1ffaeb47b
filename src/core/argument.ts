import { DuplicatePackageError, InvalidArgumentError, OperatorError } from "./errors.js";

/** Every copy of the package marks its quantities, units and dimensions under this key, with the noun for each. */
export const NOUN: unique symbol = /* @__PURE__ */ Symbol.for("measurand.noun");

export const INSPECT: unique symbol = /* @__PURE__ */ Symbol.for("nodejs.util.inspect.custom");

/** What quantities, units and dimensions share: they print as text, and never turn into a number. */
export abstract class Printable {
  abstract get [NOUN](): string;

  [Symbol.toPrimitive](hint: string): string {
    if (hint === "string") return this.toString();
    throw new OperatorError(
      `Cannot use an operator on ${describe(this)}: write a.add(b), a.mul(b) or a.lt(b), or String(a) for text`,
    );
  }

  [INSPECT](): string {
    return this.toString();
  }
}

function nounOf(value: unknown): string | undefined {
  return (value as Partial<Printable> | null | undefined)?.[NOUN];
}

/** Cuts text from outside to a length that suits a message. */
export function quote(text: string): string {
  return JSON.stringify(text.length > 60 ? `${text.slice(0, 60)}…` : text);
}

/** Says what a value is, for a message. */
export function describe(value: unknown): string {
  const noun = nounOf(value);
  if (noun) return `the ${noun} ${value}`;
  if (typeof value === "string") return quote(value);
  if (typeof value === "function") return "a function";
  if (typeof value === "bigint") return "a bigint";
  return typeof value === "object" && value ? `an object (${value.constructor?.name})` : String(value);
}

/** Throws for an argument that is not the `expected` thing. One that only looks like it comes from another copy. */
export function reject(action: string, expected: string, value: unknown): never {
  if (expected === `a ${nounOf(value)}`) {
    throw new DuplicatePackageError(
      `Cannot ${action}: ${describe(value)} is from another copy of measurand. Run "npm dedupe", or pass it as JSON`,
    );
  }
  throw new InvalidArgumentError(`Cannot ${action}: expected ${expected}, got ${describe(value)}`);
}

/** "a", "a or b", "a, b or c". */
export function alternatives(items: readonly string[]): string {
  return items.length > 1 ? `${items.slice(0, -1).join(", ")} or ${items.at(-1)}` : (items[0] ?? "");
}

/** A function that checks its arguments at run time, as the public signature that checks them in tsc. */
export function typedFunction<F>(implementation: (...values: unknown[]) => unknown): F {
  return implementation as F;
}
