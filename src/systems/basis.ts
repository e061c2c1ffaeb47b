/** The units and constants that fix a system, and the unit that follows from them for a dimension. */
import type { Decimal } from "decimal.js";
import { reject } from "../core/argument.js";
import { baseUnit, canCompound, coherentUnit, compound } from "../core/compound.js";
import { areAlike } from "../core/conversion.js";
import { type DimensionRecord, dimensionOfSignature } from "../core/dimension.js";
import { InvalidArgumentError } from "../core/errors.js";
import { Exact, roundRatio } from "../core/exact.js";
import { valueOfFactor } from "../core/factor.js";
import { multipleOf } from "../core/multiple.js";
import { QuantityRecord, quantityOf } from "../core/quantity.js";
import type { Ratio } from "../core/ratio.js";
import { multiplyTerms, type Terms } from "../core/terms.js";
import { isUnit, unitRecord } from "../core/unit.js";
import { requireLinear, type UnitRecord } from "../core/unit-record.js";
import { Span } from "./span.js";

/** `size` of `unit` is to count as 1. */
interface Member {
  readonly unit: UnitRecord;
  readonly size: Decimal;
}

type Power = Member & { readonly exponent: Ratio };

/** Where there is a choice of base units to leave as they are in SI, these come first. */
const KEPT_FIRST = ["s", "m", "kg", "A", "K", "mol", "cd", "rad", "bit"];

function readMember(given: unknown, action: string): Member {
  const quantity = isUnit(given) ? quantityOf(1, unitRecord(given, action)) : given;
  if (!(quantity instanceof QuantityRecord)) {
    // By its own noun, `reject` can tell one that comes from another copy of the package.
    reject(action, typeof given === "function" ? "a unit" : "a quantity", given);
  }
  requireLinear(quantity.record, "base units on");
  const size = typeof quantity.mag === "number" ? quantity.exactValue : undefined;
  if (!size?.isFinite() || !size.gt(0)) reject(action, "one finite quantity above zero", given);
  return { unit: quantity.record, size };
}

function label({ unit, size }: Member): string {
  return size.eq(1) ? unit.symbol : `${size.toNumber()} ${unit.symbol}`;
}

/** The product as it would be written, kN·m, if it is of units alone and such a unit can be. */
function writtenProduct(powers: readonly Power[], dimension: DimensionRecord): Terms<UnitRecord> | undefined {
  if (!powers.every(({ size }) => size.eq(1))) return undefined;
  const terms = powers.reduce<Terms<UnitRecord>>(
    (product, { unit, exponent: [n, d] }) => multiplyTerms(product, unit.terms, Number(n) / Number(d)),
    [],
  );
  // A torque that printed as "J" would be read back as an energy.
  const isOtherKind = terms.some(
    ([unit]) => unit.dimension.signature === dimension.signature && !areAlike(unit.dimension, dimension),
  );
  return canCompound(terms) && !isOtherKind ? terms : undefined;
}

/** The product as a number of a unit: of the member's own if it is just one member, and else of the SI's. */
function numericProduct(powers: readonly Power[], dimension: DimensionRecord): Terms<UnitRecord> {
  const [first] = powers;
  if (first && powers.length === 1 && first.exponent[0] === first.exponent[1] && !first.size.eq(1)) {
    return multipleOf(first.size, compound(first.unit.dimension, first.unit.terms)).terms;
  }
  const size = powers.reduce((product, { unit, size, exponent }) => {
    const inSI = roundRatio(valueOfFactor(unit.factor)).abs().mul(size);
    return product.mul(inSI.pow(roundRatio(exponent)));
  }, new Exact(1));
  return multipleOf(size, coherentUnit(dimensionOfSignature(dimension.signature))).terms;
}

export class Basis {
  readonly #members: Member[] = [];
  readonly #span = new Span();

  /** Throws unless the units and quantities are independent. */
  constructor(given: readonly unknown[], action: string) {
    for (const member of given.map((each) => readMember(each, action))) {
      const others = this.#powers(member.unit.dimension)?.map(label);
      if (others) {
        const reason = others.length ? `is already fixed by ${others.join(" and ")}` : "is that of a pure number";
        throw new InvalidArgumentError(
          `Cannot ${action}: the dimension of ${label(member)} ${reason}. Units must be independent, so leave one out`,
        );
      }
      this.#add(member);
    }
  }

  /** The members that are units, and can stand for their own dimension as they are. */
  get units(): UnitRecord[] {
    return this.#members.filter(({ unit, size }) => size.eq(1) && unit.role === "plain").map(({ unit }) => unit);
  }

  /** Adds SI base units until the members make up the dimension. Units that were settled before do not change. */
  extendTo(dimension: DimensionRecord): void {
    const axesOf = ({ terms }: DimensionRecord) => terms.map(([axis]) => axis);
    // The members' own axes come before the dimension's, so that no choice depends on what was asked for first.
    const axes = [...this.#members.flatMap(({ unit }) => axesOf(unit.dimension)), ...axesOf(dimension)];
    for (const axis of new Set([...KEPT_FIRST, ...axes])) this.#add({ unit: baseUnit(axis), size: new Exact(1) });
  }

  /** The product of powers of the members that has this dimension and kind, if there is one. */
  unitFor(dimension: DimensionRecord): UnitRecord | undefined {
    const powers = this.#powers(dimension);
    if (!powers) return undefined;
    // With nothing to scale it, the unit is the SI's own, whose terms have a set order: kg·m/s.
    const isSI = powers.every(({ unit, size }) => size.eq(1) && unit === baseUnit(unit.dimension.terms[0]?.[0] ?? ""));
    if (isSI) return coherentUnit(dimension);
    return compound(dimension, writtenProduct(powers, dimension) ?? numericProduct(powers, dimension));
  }

  toString(): string {
    return this.#members.map(label).join(", ") || "no units";
  }

  #add(member: Member): void {
    if (this.#span.add(member.unit.dimension.terms)) this.#members.push(member);
  }

  #powers(dimension: DimensionRecord): Power[] | undefined {
    return this.#span.solve(dimension.terms)?.flatMap((exponent, index) => {
      const member = this.#members[index];
      return member && exponent[0] ? [{ ...member, exponent }] : [];
    });
  }
}
