import {
  type AnyQuantity,
  Becquerel,
  Celsius,
  DeltaCelsius,
  ElectronVolt,
  equivalent,
  Hertz,
  Joule,
  Kelvin,
  Kilogram,
  Meter,
  massEnergy,
  Nanometer,
  Newton,
  NewtonMeter,
  PerCentimeter,
  RadianPerSecond,
  spectral,
  thermalEnergy,
} from "measurand";
import { expectType } from "tsd";

declare const wavelengths: Nanometer<Float64Array>;
declare const unknown: AnyQuantity;

expectType<ElectronVolt>(equivalent(Nanometer(500), ElectronVolt, spectral));
expectType<RadianPerSecond>(equivalent(PerCentimeter(1), RadianPerSecond, spectral));
expectType<Hertz<Float64Array>>(equivalent(wavelengths, Hertz, spectral));
expectType<Kilogram>(equivalent(Newton(1).mul(Meter(1)), Kilogram, massEnergy));
expectType<Joule>(equivalent(Celsius(20), Joule, thermalEnergy));
expectType<Celsius>(equivalent(Joule(1), Celsius, thermalEnergy));

// @ts-expect-error: a mass has no wavelength here
equivalent(Kilogram(1), Meter, spectral);
// @ts-expect-error: the target is outside
equivalent(Kilogram(1), Kelvin, massEnergy);
// @ts-expect-error: an activity is no frequency
equivalent(Becquerel(1), Meter, spectral);
// @ts-expect-error: a torque is no energy
equivalent(Kilogram(1), NewtonMeter, massEnergy);
// @ts-expect-error: a difference is no point
equivalent(DeltaCelsius(1), Celsius, thermalEnergy);
// @ts-expect-error: the dimension must be known
equivalent(unknown, Joule, massEnergy);
// @ts-expect-error: the law must be named
equivalent(Meter(1), Hertz);
