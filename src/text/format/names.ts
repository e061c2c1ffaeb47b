/** Spells a unit in English words: "meters per second squared". */
import type { Terms } from "../../core/terms.js";
import type { UnitRecord } from "../../core/unit-record.js";
import { spellingOf } from "../catalogue.js";
import { asciiPower } from "./ascii.js";
import { asMultiple, shownTerms } from "./parts.js";
import { firstFaithful } from "./read-back.js";

/** One way to word a product. */
interface Wording {
  readonly times: string;
  /** Whether lengths and angles are "square", or "squared" as all else is. */
  readonly hasSquare: boolean;
}

function namePower(unit: UnitRecord, twelfths: number, isPlural: boolean, { hasSquare }: Wording): string {
  const name = unitName(unit, isPlural);
  if (twelfths === 6) return `square root ${name}`;
  if (twelfths !== 24 && twelfths !== 36) return asciiPower(name, twelfths);
  if (hasSquare && /^(m|rad)$/.test(unit.dimension.signature)) return `${twelfths === 24 ? "square" : "cubic"} ${name}`;
  return `${name} ${twelfths === 24 ? "squared" : "cubed"}`;
}

/** The last unit before "per" takes the plural. */
function nameProduct(terms: Terms<UnitRecord>, isPlural: boolean, wording: Wording): string {
  const side = (sign: number) =>
    terms
      .filter((term) => term[1] * sign > 0)
      .map(([unit, twelfths], index, { length }) =>
        namePower(unit, twelfths * sign, isPlural && sign > 0 && index === length - 1, wording),
      )
      .join(wording.times);
  const below = side(-1);
  return `${side(1)}${below && ` per ${below}`}`.trimStart();
}

/** A unit that has no name keeps its symbol. */
export function unitName(unit: UnitRecord, isPlural: boolean): string {
  const { entry, prefix } = spellingOf(unit) ?? {};
  const names = entry?.names.map((name) => (prefix?.names[0] ?? "") + name[isPlural ? 1 : 0]);
  if (names?.length) return firstFaithful(unit, names) ?? unit.symbol;
  if (!unit.linear || unit.terms[0]?.[0] === unit) {
    const multiple = asMultiple(unit);
    return typeof multiple?.of === "object" ? `(${multiple.count} ${unitName(multiple.of, true)})` : unit.symbol;
  }
  // The usual wording may be another unit's name: "pounds per square inch" is a pressure, and lb/in² is not.
  const terms = shownTerms(unit);
  const wordings = [" ", "·"].flatMap((times) =>
    [true, false].map((hasSquare) => nameProduct(terms, isPlural, { times, hasSquare })),
  );
  return firstFaithful(unit, wordings) ?? unit.symbol;
}
