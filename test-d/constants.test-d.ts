import {
  Celsius,
  type Energy,
  Hertz,
  type Joule,
  type JoulePerMoleKelvin,
  Kelvin,
  Kilogram,
  Meter,
  type MeterPerSecond,
  type MeterPerSecondSquared,
  type Newton,
  type WattPerSquareMeter,
} from "measurand";
import {
  avogadroConstant,
  boltzmannConstant,
  electronMass,
  gravitationalConstant,
  planckConstant,
  speedOfLight,
  standardGravity,
  stefanBoltzmannConstant,
} from "measurand/constants";
import { expectAssignable, expectType } from "tsd";

expectType<MeterPerSecond>(speedOfLight);
expectType<MeterPerSecondSquared>(standardGravity);
expectType<Newton>(gravitationalConstant.mul(Kilogram(1)).mul(Kilogram(1)).div(Meter(1).pow(2)));
expectType<WattPerSquareMeter>(stefanBoltzmannConstant.mul(Kelvin(5772).pow(4)));
expectType<JoulePerMoleKelvin>(avogadroConstant.mul(boltzmannConstant));
expectAssignable<Joule>(planckConstant.mul(Hertz(5e14)));

// @ts-expect-error: mc is a momentum
electronMass.mul(speedOfLight) satisfies Energy;
// @ts-expect-error: kT needs an absolute temperature
boltzmannConstant.mul(Celsius(20));
