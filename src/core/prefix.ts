import { compound } from "./compound.js";
import { InvalidArgumentError } from "./errors.js";
import { multiplyFactors, readFactor } from "./factor.js";
import { type Prefixing, UnitRecord } from "./unit-record.js";

/** Bounded by the catalogue: only its units take prefixes. */
const made = /* @__PURE__ */ new Map<string, UnitRecord>();

/** Whether the unit is one that people write with this prefix. `size` is the prefix's factor, as text. */
export function takesPrefix(takes: Prefixing["takes"] | undefined, symbol: string, size: string): boolean {
  if (!takes) return false;
  return symbol.endsWith("i") ? takes === "binary" : takes === "si" || +size >= 1000;
}

/** The unit with a prefix. In a compound unit it goes on the first term: km/s. */
export function prefixed(symbol: string, size: string, unit: UnitRecord): UnitRecord {
  const key = symbol + unit.id;
  const known = made.get(key);
  if (known) return known;
  const first = unit.parts?.[0];
  const parts = first?.[1] === 12 && takesPrefix(first[0].prefixing?.takes, symbol, size) && unit.parts;
  const terms = parts ? [[prefixed(symbol, size, first[0]), 12] as const, ...parts.slice(1)] : undefined;
  if (!takesPrefix(unit.prefixing?.takes, symbol, size)) {
    if (terms) return compound(unit.dimension, terms);
    throw new InvalidArgumentError(`Cannot put the prefix ${symbol} on ${unit.symbol}: that unit does not take it`);
  }
  const result = new UnitRecord(
    unit.dimension,
    unit.prefixing?.symbols?.[symbol] ?? symbol + unit.symbol,
    () => multiplyFactors(readFactor(size), unit.factor),
    terms,
  );
  made.set(key, result);
  return result;
}
