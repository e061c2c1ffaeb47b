/** Conversions between dimensions by a law of physics, which are made only when the law is named. */
import type { Equivalence, EquivalentProblem, MemberProblem } from "../../types/equivalence.js";
import type { Holding } from "../../types/named.js";
import type { Marked, QuantityLike, Traits } from "../../types/quantity.js";
import type { Unless } from "../../types/refusal.js";
import type { AnyUnit } from "../../types/unit.js";
import { reject } from "../core/argument.js";
import { operand } from "../core/arithmetic.js";
import { multiplyUnits } from "../core/compound.js";
import { areAlike } from "../core/conversion.js";
import { type DimensionRecord, dimensionRecord, typedDimension } from "../core/dimension.js";
import { DimensionMismatchError } from "../core/errors.js";
import { Exact } from "../core/exact.js";
import { multipleOf } from "../core/multiple.js";
import { quantityOf, typedQuantity } from "../core/quantity.js";
import { typedUnit, unitRecord } from "../core/unit.js";
import type { UnitRecord } from "../core/unit-record.js";
import {
  AngularVelocity,
  AngularWavenumber,
  Energy,
  Frequency,
  JoulePerKelvin,
  Length,
  Mass,
  One,
  Radian,
  ReducedPlanckConstant,
  Revolution,
  SpeedOfLight,
  Temperature,
  Wavenumber,
} from "../units/index.js";

const ACTION = "find an equivalent";

/** One side of a law: energy = constant × quantity^power. The constant is held as a unit, so it is never rounded. */
interface Form {
  readonly dimension: DimensionRecord;
  readonly constant: UnitRecord;
  readonly power: 1 | -1;
}

function form(dimension: unknown, constant: unknown, power: 1 | -1 = 1): Form {
  return { dimension: dimensionRecord(dimension, ACTION), constant: unitRecord(constant, ACTION), power };
}

/** What an `Equivalence` is at run time. Energy is a side of each, and need not be listed. */
class EquivalenceRecord {
  readonly #listForms: () => Form[];
  #forms: Form[] | undefined;

  constructor(
    readonly name: string,
    listForms: () => Form[],
  ) {
    this.#listForms = listForms;
  }

  formOf({ dimension, symbol }: UnitRecord): Form {
    this.#forms ??= [...this.#listForms(), form(Energy, One)];
    const found = this.#forms.find((each) => areAlike(each.dimension, dimension));
    if (found) return found;
    const covered = this.#forms.map((each) => each.dimension.name).join(" or ");
    throw new DimensionMismatchError(
      `Cannot ${ACTION} by ${this.name}: expected ${covered}, got ${dimension} (${symbol})`,
      Energy,
      typedDimension(dimension),
    );
  }
}

function typedEquivalence<E>(name: string, listForms: () => Form[]): E {
  return new EquivalenceRecord(name, listForms) as E;
}

/** A photon in vacuum: E = hν = ħω = hc/λ, and its wavenumber in cycles (cm⁻¹) or in radians (rad/m). */
export const spectral: Equivalence<
  "spectral",
  Length | Wavenumber | AngularWavenumber | Frequency | AngularVelocity | Energy
> = /* @__PURE__ */ typedEquivalence("spectral", () => {
  const perRadian = ReducedPlanckConstant.div(Radian);
  const h = perRadian.mul(Revolution);
  return [
    form(Length, h.mul(SpeedOfLight), -1),
    form(Wavenumber, h.mul(SpeedOfLight)),
    form(AngularWavenumber, perRadian.mul(SpeedOfLight)),
    form(Frequency, h),
    form(AngularVelocity, perRadian),
  ];
});

/** E = mc². */
export const massEnergy: Equivalence<"massEnergy", Mass | Energy> = /* @__PURE__ */ typedEquivalence(
  "massEnergy",
  () => [form(Mass, SpeedOfLight.pow(2))],
);

/** E = kT, with T counted from absolute zero. */
export const thermalEnergy: Equivalence<"thermalEnergy", Temperature | Energy> = /* @__PURE__ */ typedEquivalence(
  "thermalEnergy",
  () => [form(Temperature, typedUnit(multipleOf(new Exact("1.380649e-23"), unitRecord(JoulePerKelvin, ACTION))))],
);

/**
 * The quantity in `unit` that stands for this one under a law: `spectral`, `massEnergy` or `thermalEnergy`.
 *
 * @example
 * equivalent(Nanometer(500), Terahertz, spectral); // 599.584916 THz
 */
export function equivalent<S extends Traits, M, V extends AnyUnit, Name extends string, Q extends QuantityLike>(
  quantity: Unless<MemberProblem<S, Name, Q>, Marked<S, string, M>>,
  unit: Unless<EquivalentProblem<S, V["~quantity"]["~nature"], Name, Q>, V>,
  equivalence: Equivalence<Name, Q>,
): Holding<V["~quantity"], M> {
  const given = operand(quantity, ACTION);
  const law: unknown = equivalence;
  if (!(law instanceof EquivalenceRecord)) reject(ACTION, "an equivalence, such as spectral", law);
  const [from, to] = [law.formOf(given.record), law.formOf(unitRecord(unit, ACTION))];
  if (from === to) return typedQuantity(given.to(unit));
  const [above, below] = to.power === 1 ? [from, to] : [to, from];
  const bridge = quantityOf(1, multiplyUnits(above.constant, below.constant, -1));
  const absolute = given.as(from.dimension);
  return typedQuantity((from.power === to.power ? bridge.mul(absolute) : bridge.div(absolute)).to(unit));
}
