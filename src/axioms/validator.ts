import type { Check, MagnitudeFor, ScalarOf } from "../../types/guards.js";
import type { Validator } from "../../types/guards-validator.js";
import { checkOptions, operand, reject, requireAlike, scalarOf, sizeOf, unitOfDimension } from "../core/index.js";
import { callable } from "./callee.js";
import { Both, Either, finite, Limit, Not, Predicate, shaped } from "./clauses.js";
import { asQuantity } from "./failure.js";
import { type Rule, RuleHolder, ruleOf } from "./rule.js";
import { validate } from "./schema.js";

const isLimit = (value: unknown) => (asQuantity(value) ? undefined : "a quantity");

/** What a `Validator` is at run time; types/guards-validator.ts documents the methods. */
class ValidatorRecord extends RuleHolder {
  readonly "~standard" = { version: 1, vendor: "measurand", validate: (input: unknown) => validate(this.rule, input) };

  private with(clause: Rule): ValidatorRecord {
    return new ValidatorRecord(new Both(this.rule, clause));
  }

  and(other: unknown): ValidatorRecord {
    return this.with(ruleOf(other, "combine checks"));
  }

  or(other: unknown): ValidatorRecord {
    return new ValidatorRecord(new Either(this.rule, ruleOf(other, "combine checks")));
  }

  not(other: unknown): ValidatorRecord {
    return this.with(new Not(ruleOf(other, "combine checks")));
  }

  range(limits: unknown): ValidatorRecord {
    const action = "set a range";
    const { min, max } = checkOptions<{ min?: unknown; max?: unknown }>(limits, { min: isLimit, max: isLimit });
    if (min === undefined && max === undefined) reject(action, "min, max or both", limits);
    const limit = (validator: ValidatorRecord, side: "gte" | "lte", given: unknown) => {
      if (given === undefined) return validator;
      const bound = operand(given, action);
      if (Number.isNaN(Number(scalarOf(bound, action)))) reject(action, "a limit that is a number", given);
      for (const { dimension } of this.rule.targets) requireAlike(action, unitOfDimension(dimension), bound.record);
      return validator.with(new Limit(side, bound));
    };
    const ranged = limit(limit(this, "gte", min), "lte", max);
    if (min !== undefined && max !== undefined && operand(min, action).gt(max))
      reject(action, `a max of at least ${min}`, max);
    return ranged;
  }

  finite(): ValidatorRecord {
    return this.with(finite());
  }

  shape(lengths: unknown): ValidatorRecord {
    if (!Array.isArray(lengths) || ![...lengths].every((length) => Number.isInteger(length) && length >= -1))
      reject("set a shape", "a list of lengths, with -1 for any", lengths);
    return this.with(shaped([...lengths]));
  }

  satisfies(predicate: unknown, expected: unknown): ValidatorRecord {
    const test = callable(predicate, "add a predicate");
    if (typeof expected !== "string") reject("add a predicate", "text that says what it expects", expected);
    return this.with(
      new Predicate(
        expected,
        (quantity) => {
          const verdict = test(quantity);
          return typeof verdict === "boolean" ||
            (verdict instanceof Uint8Array && verdict.length === sizeOf(quantity.shape))
            ? verdict
            : reject(`check for ${expected}`, "the predicate to give a boolean or a mask", verdict);
        },
        test,
      ),
    );
  }
}

/**
 * Starts a validator from a dimension or a unit. It serves in `guard` and `dispatch`, and is a Standard Schema.
 *
 * @example
 * const depth = validator(Length).finite().range({ min: Meter(0) });
 */
export function validator<C extends Check>(check: C): Validator<ScalarOf<C>, MagnitudeFor<C>>;
export function validator(check: unknown): unknown {
  return new ValidatorRecord(ruleOf(check, "make a validator"));
}
