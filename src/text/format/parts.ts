/** Takes a unit apart as its symbol shows it, for the styles that spell each part their own way. */
import type { Terms } from "../../core/terms.js";
import type { UnitRecord } from "../../core/unit-record.js";
import { spellingOf } from "../catalogue.js";
import { unitSpelled } from "./read-back.js";

/** Whether the unit prints from its terms, as m/s does and mph does not. */
export function isProduct(unit: UnitRecord): boolean {
  return unit.linear && unit.terms[0]?.[0] !== unit && !spellingOf(unit);
}

/** A product's terms. Where its symbol has °C for Δ°C, so do they. */
export function shownTerms({ terms, symbol }: UnitRecord): Terms<UnitRecord> {
  return terms.map(([part, twelfths]) => {
    const isShortened = part.scale && !symbol.includes(part.symbol);
    return [(isShortened && unitSpelled(part.symbol.slice(1))) || part, twelfths];
  });
}

/** A number of a unit, as in L/(100 km). */
export interface Multiple {
  /** In ASCII: "100", "10^3". */
  readonly count: string;
  /** The unit, or its symbol if it is not the catalogue's. Nothing for a bare number. */
  readonly of: UnitRecord | string | undefined;
}

export function asMultiple({ symbol, terms }: UnitRecord): Multiple | undefined {
  const [, written, inner] = (terms.length === 1 && /^\((\d[^ ]*)(?: (.+))?\)$/.exec(symbol)) || [];
  if (!written) return undefined;
  const count = written.replace(/[^ -~]+/, (raised) => `^${raised.normalize("NFKC").replace("−", "-")}`);
  return { count, of: inner && (unitSpelled(inner) ?? inner) };
}

/** Lays terms out as `toString` does: a·b/(c·d), or with negative powers if nothing is above the line. */
export function layOut(
  terms: Terms<UnitRecord>,
  times: string,
  power: (unit: UnitRecord, twelfths: number) => string,
): string {
  const spell = (some: Terms<UnitRecord>, sign: number) =>
    some.map(([unit, twelfths]) => power(unit, twelfths * sign)).join(times);
  const above = terms.filter((term) => term[1] > 0);
  const below = terms.filter((term) => term[1] < 0);
  if (!above.length || !below.length) return spell(terms, 1);
  return `${spell(above, 1)}/${below.length > 1 ? `(${spell(below, -1)})` : spell(below, -1)}`;
}
