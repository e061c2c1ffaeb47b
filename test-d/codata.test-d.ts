import {
  type AnyQuantity,
  type Derived,
  type Joule,
  type Kilogram,
  type MagneticMoment,
  type MegaelectronVolt,
  type Meter,
  type One,
  Second,
  type SI,
} from "measurand";
import { codata, solarMass, uncertaintyOf } from "measurand/constants";
import { expectAssignable, expectType } from "tsd";

declare const name: string;
declare const mass: "proton mass" | "muon mass";
declare const radius: "Bohr radius" | "muon radius";
declare const pattern: `${string} mass`;

expectType<Meter>(codata("Bohr radius"));
expectType<Joule>(codata("Hartree energy"));
expectType<One>(codata("electron g factor"));
expectType<MegaelectronVolt>(codata("tau energy equivalent"));
expectType<SI<"m K">>(codata("second radiation constant"));
expectType<Derived<"kg m^3 s^-2">>(codata("reduced Planck constant times c in MeV fm"));
expectAssignable<MagneticMoment>(codata("Bohr magneton in eV/T"));
expectType<Kilogram>(codata(mass));
expectType<AnyQuantity>(codata(name));
expectType<AnyQuantity>(codata(pattern));

expectType<Meter>(uncertaintyOf(codata("Bohr radius")));
expectType<Kilogram>(uncertaintyOf(solarMass));

// @ts-expect-error: a typo
codata("Bohr radios");
// @ts-expect-error: one of the two is no name
codata(radius);
// @ts-expect-error: a length
codata("Bohr radius").add(Second(1));
