import { type Energy, Foot, Kilogram, Knot, MeterPerSecondSquared, type Time } from "measurand";
import { expectAssignable } from "tsd";
import { kineticEnergy, pendulumPeriod } from "./physics.js";

expectAssignable<Energy>(kineticEnergy(Kilogram(2), Knot(3)));
expectAssignable<Time>(pendulumPeriod(Foot(3), MeterPerSecondSquared(9.81)));

// @ts-expect-error: the arguments are swapped
kineticEnergy(Knot(3), Kilogram(2));
