import type { Marked, PureNumber, Traits } from "../../types/quantity.js";
import type { Expressed, SystemBase, UnitSystem } from "../../types/systems.js";
import { operand } from "../core/arithmetic.js";
import { compound } from "../core/compound.js";
import { type DimensionRecord, dimensionOfSignature, dimensionRecord } from "../core/dimension.js";
import { InvalidArgumentError } from "../core/errors.js";
import { typedQuantity } from "../core/quantity.js";
import { typedUnit, unitRecord } from "../core/unit.js";
import type { UnitRecord } from "../core/unit-record.js";
import { Basis } from "./basis.js";

const MAX_REMEMBERED = 1024;

function namedUnitFor(dimension: DimensionRecord, named: readonly UnitRecord[]): UnitRecord | undefined {
  const like = named.filter((unit) => unit.dimension.signature === dimension.signature);
  const own = like.find((unit) => unit.dimension.kind === dimension.kind);
  if (own || dimension.kind) return own;
  // A computed kg·m²/s² reads best in joules, and still has no kind. A computed s⁻¹ or m²/s² is seldom in Hz or Gy.
  const energy = like.find((unit) => unit.dimension.kind === "energy");
  return energy && compound(dimension, energy.terms);
}

function solveFor(basis: Basis, given: DimensionRecord, named: readonly UnitRecord[], action: string): UnitRecord {
  // Of the dimension only the exponents and the kind count: a stress and a pressure have one unit.
  const dimension = given.kind ? given : dimensionOfSignature(given.signature);
  const unit = namedUnitFor(dimension, [...basis.units, ...named]) ?? basis.unitFor(dimension);
  if (unit) return unit;
  throw new InvalidArgumentError(
    `Cannot ${action}: no product of powers of ${basis} makes ${given}. Add a unit, or use unitSystem(…), which fills in from the SI`,
  );
}

/** A system that asks for its basis, and for the derived units that it has names for, when it is first used. */
export function lazySystem(makeBasis: () => Basis, listNamed: () => readonly unknown[] = () => []): UnitSystem {
  let basis: Basis | undefined;
  let remembered: Map<string, UnitRecord> | undefined;
  const unitOf = (dimension: DimensionRecord): UnitRecord => {
    const key = dimension.kind ? `${dimension.signature}: ${dimension.kind}` : dimension.signature;
    let unit = remembered?.get(key);
    if (!unit) {
      basis ??= makeBasis();
      basis.extendTo(dimension);
      const named = listNamed().map((each) => unitRecord(each, "make a unit system"));
      unit = solveFor(basis, dimension, named, "find a unit");
      if (!remembered || remembered.size >= MAX_REMEMBERED) remembered = new Map();
      remembered.set(key, unit);
    }
    return unit;
  };
  return Object.freeze<UnitSystem>({
    express(quantity) {
      const given = operand(quantity, "express");
      return typedQuantity(given.to(typedUnit(unitOf(given.record.dimension))));
    },
    unitFor: (dimension) => typedUnit(unitOf(dimensionRecord(dimension, "find a unit"))),
  });
}

/**
 * The system in which each of these independent units and constants is 1. What they leave open stays in SI.
 *
 * @example
 * unitSystem(Kiloparsec, Megayear, SolarMass).unitFor(Velocity); // kpc/Myr
 * unitSystem(Meter, Kilogram, gravitationalConstant).unitFor(Time); // 122,404 s
 */
export function unitSystem(...bases: readonly SystemBase[]): UnitSystem {
  const basis = new Basis(bases, "make a unit system");
  return lazySystem(() => basis);
}

/**
 * The quantity in a product of powers of these units and no others. It throws if they cannot make up its dimension.
 *
 * @example
 * decompose(Joule(5000), Kilonewton, Meter); // 5 kN·m
 */
export function decompose<S extends Traits = PureNumber, M = number>(
  quantity: Marked<S, string, M> | number,
  ...units: readonly SystemBase[]
): Expressed<S, M> {
  const given = operand(quantity, "decompose");
  const unit = solveFor(new Basis(units, "decompose"), given.record.dimension, [], "decompose");
  return typedQuantity(given.to(typedUnit(unit)));
}
