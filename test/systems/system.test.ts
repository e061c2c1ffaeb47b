import * as m from "measurand";
import {
  boltzmannConstant,
  codata,
  electronMass,
  elementaryCharge,
  gravitationalConstant,
  reducedPlanckConstant,
  speedOfLight,
} from "measurand/constants";
import { describe, expect, test } from "vitest";
import { digitsShared, Precise } from "../support/digits.js";

const { atomic, cgs, decompose, galactic, imperial, planck, si, solarSystem, unitSystem } = m;
const dynamical = unitSystem(m.Meter, m.Kilogram, gravitationalConstant);
const natural = unitSystem(speedOfLight, gravitationalConstant, reducedPlanckConstant, boltzmannConstant);

describe("named systems", () => {
  test.each([
    [si, m.Kilometer(36).div(m.Hour(1)), "10 m/s"],
    [si, m.Gram(2000).mul(m.MeterPerSecondSquared(3)), "6 N"],
    [si, m.Kilogram(2).mul(m.MeterPerSecond(3)), "6 kg·m/s"],
    [si, m.KilowattHour(1), "3600000 J"],
    [si, m.Newton(1).mul(m.Meter(2)), "2 J"],
    [si, m.Ampere(2).mul(m.Volt(3)), "6 W"],
    [si, m.Curie(1), "37000000000 Bq"],
    [si, m.One(3).div(m.Second(1)), "3 s⁻¹"],
    [si, m.MeterPerSecond(3).pow(2), "9 m²/s²"],
    [si, m.Percent(50), "0.5"],
    [si, 2, "2"],
    [cgs, m.Newton(1), "100000 dyn"],
    [cgs, m.Joule(1), "10000000 erg"],
    [cgs, m.NewtonMeter(1), "10000000 dyn·cm"],
    [cgs, m.Pascal(1), "10 Ba"],
    [cgs, m.KilogramPerCubicMeter(1000), "1 g/cm³"],
    [imperial, m.Newton(4.4482216152605), "1 lbf"],
    [imperial, m.Psi(1), "144 lbf/ft²"],
    [imperial, m.Horsepower(1), "550 ft·lbf/s"],
    [imperial, m.MilePerHour(60), "88 ft/s"],
    [galactic, m.Parsec(8200), "8.2 kpc"],
    [galactic, m.SolarMassPerCubicParsec(0.1), "100000000 M_sun/kpc³"],
    [solarSystem, m.AstronomicalUnitPerDay(1), "365.25 au/yr"],
  ])("%# a quantity takes the system's unit", (system, quantity, text) =>
    expect(`${system.express(quantity)}`).toBe(text),
  );

  test("220 km/s is 0.225 kpc/Myr", () => {
    expect(galactic.express(m.KilometerPerSecond(220)).mag).toBeCloseTo((220e3 * 3.15576e13) / 3.08567758149137e19, 14);
  });

  test("G is close to 4π² in the solar system's units", () => {
    expect(solarSystem.express(gravitationalConstant).mag / (4 * Math.PI ** 2)).toBeCloseTo(1, 4);
  });

  test.each([
    [planck, [speedOfLight, gravitationalConstant, reducedPlanckConstant, boltzmannConstant]],
    [natural, [speedOfLight, gravitationalConstant, reducedPlanckConstant, boltzmannConstant]],
    [atomic, [electronMass, elementaryCharge, reducedPlanckConstant, codata("Bohr radius"), codata("Hartree energy")]],
    [dynamical, [gravitationalConstant]],
  ])("%# the constants that fix a system are 1 in it", (system, constants) => {
    expect(constants.map((constant) => system.express(constant).mag)).toEqual(constants.map(() => 1));
  });

  test("c is 1/α in atomic units", () => expect(atomic.express(speedOfLight).mag).toBeCloseTo(137.035999177, 7));

  test.each([
    ["si", si, [], 38],
    ["cgs", cgs, [m.Centimeter, m.Gram], 38],
    ["imperial", imperial, [m.Foot, m.Slug, m.Rankine], 38],
    ["planck", planck, [speedOfLight, gravitationalConstant, reducedPlanckConstant, boltzmannConstant, m.Ampere], 15],
    ["atomic", atomic, [electronMass, elementaryCharge, reducedPlanckConstant, codata("Bohr radius")], 9],
  ])("each named unit of %s is of the size that its base units give", (_, system, bases, digits) => {
    const bare = unitSystem(...bases);
    for (const dimension of m.dimensions()) {
      const { exact } = system.unitFor(dimension)("1").to(bare.unitFor(dimension));
      expect(digitsShared(exact, 1), dimension.name).toBeGreaterThan(digits);
    }
  });
});

describe("kinds, points and levels", () => {
  test.each([si, cgs, galactic, atomic, dynamical, unitSystem(m.Joule, m.Hertz)])("%# a kind is kept", (system) => {
    expect(() => system.express(m.NewtonMeter(1)).add(m.Joule(1))).toThrow(m.KindMismatchError);
    expect(() => system.express(m.Becquerel(1)).add(m.Hertz(1))).toThrow(m.KindMismatchError);
    const computed = system.express(m.Newton(2).mul(m.Meter(3)));
    expect(computed.in(m.NewtonMeter)).toBeCloseTo(6, 12);
    expect(computed.in(m.Joule)).toBeCloseTo(6, 12);
  });

  test("a point or a level becomes absolute, and a difference keeps its size", () => {
    expect(`${si.express(m.Celsius(20))}`).toBe("293.15 K");
    expect(`${imperial.express(m.Celsius(100))}`).toBe("671.67 °R");
    expect(`${si.express(m.PsiGauge(0))}`).toBe("101325 Pa");
    expect(`${si.express(m.DecibelMilliwatt(30))}`).toBe("1 W");
    expect(`${si.express(m.DeltaFahrenheit(9))}`).toBe("5 K");
    expect(`${unitSystem(m.DeltaFahrenheit).express(m.Celsius(0))}`).toBe("491.67 °R");
  });
});

describe("systems of one's own", () => {
  test("with G = 1, meters and kilograms, the unit of time is 1/√G seconds", () => {
    const size = Precise.sqrt("6.6743e-11").pow(-1).toSignificantDigits(17);
    expect(size.toFixed(0)).toBe("122404");
    expect(dynamical.unitFor(m.Time).symbol).toBe(`(${size} s)`);
    expect(`${dynamical.unitFor(m.Time)("1").to(m.Second).exact}`).toBe(`${size}`);
    expect(dynamical.unitFor(m.Length)).toBe(m.Meter);
  });

  test.each([
    [m.Length, m.Meter, 1.616255e-35],
    [m.Mass, m.Kilogram, 2.176434e-8],
    [m.Time, m.Second, 5.391247e-44],
    [m.Temperature, m.Kelvin, 1.416784e32],
  ])("c, G, ħ and k give CODATA's Planck %s", (dimension, unit, listed) => {
    expect(natural.unitFor(dimension)(1).in(unit) / listed).toBeCloseTo(1, 6);
  });

  test("what is left open stays in SI: the second first, then the meter, then the kilogram", () => {
    expect(`${galactic.express(m.Milliampere(5))}`).toBe("0.005 A");
    expect(unitSystem(speedOfLight).unitFor(m.Length).symbol).toBe("(299792458 m)");
    expect(unitSystem(m.Kilonewton).unitFor(m.Mass).equals(m.MetricTon)).toBe(true);
  });

  test("a user's own dimension may be fixed or left open", () => {
    const Coin = m.createRegistry().defineDimension("money", "coin").unit;
    expect(`${cgs.express(Coin(500).div(m.Kilogram(1)))}`).toBe("0.5 coin/g");
    expect(unitSystem(Coin(100), m.Hour).express(Coin(5).div(m.Minute(1))).mag).toBe(3);
  });

  test("exponents need not be whole, nor even twelfths", () => {
    expect(unitSystem(m.Hectare).express(m.Meter(250)).mag).toBe(2.5);
    expect(unitSystem(m.Kilometer.pow(5)).express(m.Meter(250)).mag).toBe(0.25);
    expect(unitSystem(m.Meter(2).pow(5)).unitFor(m.Length).symbol).toBe("(2 m)");
  });

  test("an exact quantity stays exact", () => {
    expect(`${imperial.express(m.Meter("1")).exact}`).toBe("3.280839895013123359580052493438320209974");
  });

  test.each([
    [[m.Meter, m.Foot], "the dimension of ft is already fixed by m"],
    [[m.Meter, m.Kilogram, m.Second, speedOfLight], "299792458 m/s is already fixed by m and s"],
    [[m.Percent], "pure number"],
    [[m.Meter(0)], "above zero"],
    [[m.Meter(-1)], "above zero"],
    [[m.Meter(Number.NaN)], "above zero"],
    [[m.Meter(Number.POSITIVE_INFINITY)], "finite"],
    [["m"], 'got "m"'],
    [[m.Length], "got the dimension length"],
  ])("%# a set that fixes no system is refused at once", (bases, message) => {
    expect(() => unitSystem(...bases)).toThrow(m.InvalidArgumentError);
    expect(() => unitSystem(...bases)).toThrow(message);
  });

  test("a point or a level is no base", () => {
    expect(() => unitSystem(m.Celsius)).toThrow(m.ScaleError);
    expect(() => unitSystem(m.DecibelMilliwatt(3))).toThrow(m.ScaleError);
  });

  test("a unit too large to be read back is refused", () => {
    expect(() => unitSystem(m.Meter(1e200)).unitFor(m.Area)).toThrow(m.LimitError);
  });
});

describe("decompose", () => {
  test("uses the units given, in their order", () => {
    expect(`${decompose(m.Joule(5000), m.Kilonewton, m.Meter)}`).toBe("5 kN·m");
    expect(`${decompose(m.Watt(2), m.Volt, m.Milliampere, m.Meter)}`).toBe("2000 V·mA");
    expect(`${decompose(m.Joule(1), m.Kilogram, m.Meter, m.Second)}`).toBe("1 kg·m²/s²");
  });

  test("refuses what they cannot make up", () => {
    expect(() => decompose(m.Watt(1), m.Kilonewton, m.Meter)).toThrow("no product of powers of kN, m makes power");
  });
});

test.each(
  Object.entries({
    si,
    cgs,
    imperial,
    galactic,
    solarSystem,
    planck,
    atomic,
    dynamical,
    natural,
    kinds: unitSystem(m.Joule, m.Hertz, m.Gray),
    roots: unitSystem(m.Liter, m.MilePerHour, m.DeltaFahrenheit, m.Degree),
    multiples: unitSystem(m.Joule(3), m.Kilometer(10), m.DeltaCelsius(5), m.Becquerel(2)),
  }),
)("every unit of %s is read back from text and from JSON", (_, system) => {
  for (const dimension of m.dimensions()) {
    const quantity = system.unitFor(dimension)("2.5");
    const stored = m.fromJSON(JSON.parse(JSON.stringify(quantity)));
    expect(stored.unit.equals(quantity.unit), `${quantity}`).toBe(true);
    expect(`${m.parse(`${quantity}`).to(quantity.unit).exact}`, `${quantity}`).toBe("2.5");
  }
});
