/** Standard Schema: reads a value from outside, and judges it. */
import type { Validated } from "../../types/guards-validator.js";
import { areAlike, DimensionRecord, inUnit, MeasurandError, type QuantityRecord } from "../core/index.js";
import { fromJSON, parse } from "../index.js";
import { asQuantity, failureOf } from "./failure.js";
import type { Rule, Target } from "./rule.js";

function typedReader(reader: unknown): (input: unknown, dimension?: DimensionRecord) => QuantityRecord {
  return reader as () => QuantityRecord;
}

/** What the text means with no dimension to go by, if anything. */
function literalOf(text: string): QuantityRecord | undefined {
  try {
    return typedReader(parse)(text);
  } catch (error) {
    if (error instanceof MeasurandError) return undefined;
    throw error;
  }
}

/** The targets to read for. Where a length or a time will do, "1 m" is a metre, even one that then fails. */
function targetsFor({ targets }: Rule, input: unknown): readonly (Target | undefined)[] {
  const literal = targets.length > 1 && typeof input === "string" ? literalOf(input) : undefined;
  const meant = targets.filter(({ dimension }) => literal && areAlike(literal.record.dimension, dimension));
  return meant.length ? meant : targets.length ? targets : [undefined];
}

/** Text means what it says, unless the target settles a doubt or asks for a difference. */
function readText(text: string, target: Target | undefined): QuantityRecord {
  const read = typedReader(parse);
  if (!target) return read(text);
  const { dimension, unit } = target;
  const admits = unit?.scale?.role ?? dimension.details.admits;
  const literal = admits === "difference" ? undefined : literalOf(text);
  if (literal && areAlike(literal.record.dimension, dimension)) return literal;
  return read(
    text,
    admits ? new DimensionRecord(dimension.signature, undefined, { ...dimension.details, admits }) : dimension,
  );
}

function read(input: unknown, target: Target | undefined): QuantityRecord {
  const quantity =
    asQuantity(input) ?? (typeof input === "string" ? readText(input, target) : typedReader(fromJSON)(input));
  const { record } = quantity;
  if (!target || !areAlike(record.dimension, target.dimension)) return quantity;
  if (target.unit) return inUnit(quantity, target.unit, "accept the value");
  return target.admits(record) || record.role === "difference" ? quantity : quantity.as(target.dimension);
}

export function validate(rule: Rule, input: unknown): Validated<QuantityRecord> {
  let failed: string | undefined;
  let unread: string | undefined;
  for (const target of targetsFor(rule, input)) {
    try {
      const value = read(input, target);
      const failure = failureOf(rule, value);
      if (!failure) return { value };
      failed ??= failure("accept the value").message;
    } catch (error) {
      unread ??= error instanceof Error ? error.message : String(error);
    }
  }
  return { issues: [{ message: failed ?? unread ?? "" }] };
}
