/**
 * Prefixed units. A unit's `prefixing` says which prefixes it takes: "si" for all 24, "multiples" for kilo and up,
 * and "binary" for those and kibi and up. Entries such as "p:picohenry" may follow, for symbols that are taken.
 */
import type { QuantityLike } from "../../types/quantity.js";
import type { Multiple, Unit, UnitOf } from "../../types/unit.js";
import { compound } from "../core/compound.js";
import { InvalidArgumentError } from "../core/errors.js";
import { multiplyFactors, readFactor } from "../core/factor.js";
import type { Terms } from "../core/terms.js";
import { typedUnit, unitRecord } from "../core/unit.js";
import { UnitRecord } from "../core/unit-record.js";

/** Only named units take prefixes, which bounds this. */
const made = /* @__PURE__ */ new Map<string, UnitRecord>();

/** `size` is the prefix's factor, as text. */
export function takesPrefix(prefixing: string | undefined, symbol: string, size: string): boolean {
  if (!prefixing) return false;
  return symbol.endsWith("i") ? prefixing.startsWith("binary") : prefixing.startsWith("si") || +size >= 1000;
}

function withFirstPrefixed(symbol: string, size: string, { terms }: UnitRecord): Terms<UnitRecord> {
  return terms.map((term, index) => (index ? term : [prefixed(symbol, size, term[0]), 12]));
}

/** The unit with a prefix that it takes. A compound's terms take it too: kWh is kW·h. */
export function prefixed(symbol: string, size: string, unit: UnitRecord, spelled = symbol + unit.symbol): UnitRecord {
  const key = symbol + unit.id;
  const result =
    made.get(key) ??
    new UnitRecord(
      unit.dimension,
      spelled,
      multiplyFactors(readFactor(size), unit.factor),
      unit.terms.length > 1 ? withFirstPrefixed(symbol, size, unit) : undefined,
    );
  made.set(key, result);
  return result;
}

/** The unit with the prefix, if it takes it. */
export function tryPrefix(symbol: string, size: string, unit: UnitRecord): UnitRecord | undefined {
  const { prefixing } = unit;
  if (!takesPrefix(prefixing, symbol, size)) return undefined;
  return prefixed(symbol, size, unit, new RegExp(` ${symbol}:(\\S+)`).exec(prefixing ?? "")?.[1]);
}

/**
 * A prefix, as a function of a unit that takes it. In a compound unit it goes on the first term.
 *
 * @example
 * const Zeptojoule = zepto(Joule);
 */
export type Prefix = <Q extends QuantityLike<"plain">>(unit: UnitOf<Q>) => Unit<Multiple<Q>>;

export function prefix(symbol: string, size: string): Prefix {
  return (unit) => {
    const record = unitRecord(unit, "add a prefix");
    const [first, ...rest] = record.terms;
    const whole = tryPrefix(symbol, size, record);
    if (whole) return typedUnit(whole);
    const lead = first?.[1] === 12 && record.role === "plain" && tryPrefix(symbol, size, first[0]);
    if (lead) return typedUnit(compound(record.dimension, [[lead, 12], ...rest]));
    throw new InvalidArgumentError(`Cannot put the prefix ${symbol} on ${record.symbol}: that unit does not take it`);
  };
}
