import { ABMagnitude, DecibelUnloaded, Jansky, Volt } from "measurand";
import { expect, test } from "vitest";
import { digitsShared, PI, Precise } from "../support/digits.js";

const measurand = await import("measurand");

const rows = (table) =>
  table
    .trim()
    .split(/\s*[;\n]\s*/)
    .map((row) => row.split(" "));
const sizeOf = (name, other) => measurand[name]("1").to(measurand[other]).exact;

test.each(
  rows(`
  Inch 0.0254 Meter; Mile 1609.344 Meter; NauticalMile 1852 Meter; Furlong 201.168 Meter; Fathom 1.8288 Meter
  AstronomicalUnit 149597870700 Meter; LightYear 9460730472580800 Meter; Acre 4046.8564224 SquareMeter
  SquareMile 640 Acre; Gallon 3.785411784 Liter; ImperialGallon 4.54609 Liter; ImperialPint 568.26125 Milliliter
  Teaspoon 4.92892159375 Milliliter; Barrel 158.987294928 Liter; Bushel 35.23907016688 Liter
  AcreFoot 1233.48183754752 CubicMeter; Pound 0.45359237 Kilogram; Grain 64.79891 Milligram
  TroyOunce 31.1034768 Gram; Stone 6.35029318 Kilogram; LongTon 1016.0469088 Kilogram; Ton 907.18474 Kilogram
  PoundForce 4.4482216152605 Newton; Poundal 0.138254954376 Newton; KilogramForce 9.80665 Newton
  Atmosphere 760 Torr; MillimeterOfMercury 133.322387415 Pascal; InchOfWater 249.08891 Pascal
  Btu 1055.05585262 Joule; Calorie 4.184 Joule; KilowattHour 3600000 Joule; Erg 1e-7 Joule
  ElectronVolt 1.602176634e-19 Joule; TonOfTNT 4.184 Gigajoule; TonOfOilEquivalent 11630 KilowattHour
  Horsepower 745.69987158227022 Watt; MetricHorsepower 735.49875 Watt; PoundFoot 1.3558179483314004 NewtonMeter
  Year 31557600 Second; GregorianYear 31556952 Second; MilePerHour 0.44704 MeterPerSecond
  Curie 37 Gigabecquerel; Rem 10 Millisievert; Roentgen 0.000258 CoulombPerKilogram
  Gauss 0.0001 Tesla; Statvolt 299.792458 Volt; Poise 0.1 PascalSecond; Stokes 0.0001 SquareMeterPerSecond
  Phot 10000 Lux; Jansky 1e-26 WattPerSquareMeterHertz; Molar 1000 MolePerCubicMeter; PoundMole 453.59237 Mole
  Kilobyte 8000 Bit; Kibibyte 1024 Byte; AmpereHour 3600 Coulomb; Degree 3600 Arcsecond; Gradian 0.9 Degree
  BtuPerPoundFahrenheit 4186.8 JoulePerKilogramKelvin; BtuPerPound 2326 JoulePerKilogram; Tex 9 Denier
`),
)("one %s is exactly %s %s", (name, size, other) =>
  expect(sizeOf(name, other).toString()).toBe(new Precise(size).toString()),
);

test.each([
  ["SurveyFoot", "Meter", Precise.div(1200, 3937)],
  ["Knot", "MeterPerSecond", Precise.div(1852, 3600)],
  ["Parsec", "AstronomicalUnit", Precise.div(648000, PI)],
  ["Oersted", "AmperePerMeter", Precise.div(250, PI)],
  ["SquareDegree", "Steradian", PI.div(180).pow(2)],
  ["Nat", "Bit", Precise.div(1, Precise.ln(2))],
  ["Hartley", "Bit", Precise.log2(10)],
])("one %s in %s follows its formula", (name, other, size) =>
  expect(digitsShared(sizeOf(name, other), size)).toBeGreaterThan(39),
);

test("the zeros of dBu and of AB magnitudes follow their formulas", () => {
  expect(digitsShared(DecibelUnloaded("0").to(Volt).exact, Precise.sqrt("0.6"))).toBeGreaterThan(39);
  expect(digitsShared(ABMagnitude("0").to(Jansky).exact, Precise.pow(10, "3.56"))).toBeGreaterThan(39);
});

test.each(
  rows(`
  Psi 6894.757 Pascal; InchOfMercury 3386.389 Pascal; Slug 14.59390 Kilogram; BoilerHorsepower 9809.50 Watt
  TonOfRefrigeration 3516.853 Watt; ThermochemicalBtu 1054.350 Joule; FootCandle 10.76391 Lux
  FootLambert 3.426259 CandelaPerSquareMeter; Darcy 9.869233e-13 SquareMeter; Debye 3.335641e-30 CoulombMeter
  Statfarad 1.112650e-12 Farad; Statohm 8.987552e11 Ohm; SurveyAcre 4046.873 SquareMeter; Cord 3.624556 CubicMeter
  BtuPerHourFootFahrenheit 1.730735 WattPerMeterKelvin; SquareFootFahrenheitHourPerBtu 0.1761102 SquareMeterKelvinPerWatt
  MilePerGallon 0.4251437 KilometerPerLiter; KsiRootInch 1.098843 MegapascalRootMeter; SolarMass 1.988410e30 Kilogram
  AtomicUnitOfTime 2.418884e-17 Second; AtomicUnitOfElectricField 5.142207e11 VoltPerMeter; Hartree 27.21139 ElectronVolt
  Amagat 2.686780e25 PerCubicMeter; FluxQuantum 2.067834e-15 Weber; ElectronMass 0.5109990 MegaelectronVoltPerCSquared
`),
)("one %s is %s %s, as handbooks round it", (name, size, other) =>
  expect(digitsShared(sizeOf(name, other), size)).toBeGreaterThan(6.3),
);
