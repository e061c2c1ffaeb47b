/** Arbitrary unit systems. */
import {
  atomic,
  cgs,
  galactic,
  imperial,
  Length,
  Mass,
  planck,
  si,
  solarSystem,
  Time,
  type UnitSystem,
  unitSystem,
} from "../index.js";
import { type Arbitrary, fastCheck, typedArbitrary } from "./fast-check.js";
import { arbitraryUnit } from "./units.js";

/** The system, with the text that a counterexample shows for it. */
function labelled(system: UnitSystem, label: string): UnitSystem {
  return Object.freeze({ ...system, toString: () => label });
}

/**
 * The built-in unit systems, and ones made from any units of mass, length and time. They shrink to the SI.
 *
 * @example
 * fc.property(arbitraryUnitSystem(), (system) => system.express(Meter(1)).closeTo(Meter(1)));
 */
export function arbitraryUnitSystem(): Arbitrary<UnitSystem> {
  const fc = fastCheck();
  const builtIn = Object.entries({ si, cgs, imperial, galactic, solarSystem, planck, atomic });
  return typedArbitrary(
    fc.oneof(
      { withCrossShrink: true },
      fc.constantFrom(...builtIn.map(([name, system]) => labelled(system, name))),
      fc
        .tuple(arbitraryUnit(Mass), arbitraryUnit(Length), arbitraryUnit(Time))
        .map((units) => labelled(unitSystem(...units), `unitSystem(${units.join(", ")})`)),
    ),
  );
}
