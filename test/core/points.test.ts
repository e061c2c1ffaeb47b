import {
  Atmosphere,
  Bar,
  BarGauge,
  Celsius,
  CelsiusPerWatt,
  DeltaCelsius,
  DeltaFahrenheit,
  DeltaPsi,
  DimensionMismatchError,
  Fahrenheit,
  Joule,
  JoulePerKelvin,
  Kelvin,
  Kilopascal,
  KilopascalGauge,
  Meter,
  Pascal,
  Psi,
  PsiGauge,
  Rankine,
  Reaumur,
  ScaleError,
  SquareInch,
  Watt,
  WattPerKelvin,
} from "measurand";
import { describe, expect, test } from "vitest";

describe("temperatures", () => {
  test("convert as points", () => {
    expect(Celsius(-40).in(Fahrenheit)).toBe(-40);
    expect(Fahrenheit(98.6).in(Celsius)).toBe(37);
    expect(Celsius(0).in(Kelvin)).toBe(273.15);
    expect(Kelvin(0).in(Fahrenheit)).toBe(-459.67);
    expect(Fahrenheit(32).in(Rankine)).toBe(491.67);
    expect(Reaumur(80).in(Celsius)).toBe(100);
  });

  test("differences convert with no offset", () => {
    expect(DeltaCelsius(10).in(DeltaFahrenheit)).toBe(18);
    expect(DeltaFahrenheit(9).in(Kelvin)).toBe(5);
    expect(Kelvin(5).in(DeltaFahrenheit)).toBe(9);
  });

  test("point − point is a difference", () => {
    expect(String(Celsius(30).sub(Celsius(20)))).toBe("10 Δ°C");
    expect(String(Fahrenheit(212).sub(Celsius(0)))).toBe("180 Δ°F");
    expect(Celsius(30).sub(Celsius(20)).in(Kelvin)).toBe(10);
  });

  test("point ± difference, and point + kelvins, are points", () => {
    expect(String(Celsius(20).add(DeltaFahrenheit(9)))).toBe("25 °C");
    expect(String(Fahrenheit(50).sub(DeltaCelsius(10)))).toBe("32 °F");
    expect(String(Fahrenheit(32).add(Kelvin(100)))).toBe("212 °F");
    expect(String(Celsius(20).add(Rankine(9)))).toBe("25 °C");
    expect(String(DeltaFahrenheit(9).add(Celsius(20)))).toBe("25 °C");
  });

  test("kelvins on the left serve as whichever makes sense", () => {
    expect(Kelvin("5").add(Celsius(20)).in(Celsius)).toBe(25);
    expect(Kelvin("300").sub(Celsius(20)).in(Kelvin)).toBe(6.85);
  });

  test("points compare across scales", () => {
    expect(Celsius(100).eq(Fahrenheit(212))).toBe(true);
    expect(Celsius(20).gt(Fahrenheit(60))).toBe(true);
    expect(Kelvin(273).lt(Celsius(0))).toBe(true);
  });

  test("inside a compound unit a degree is a difference", () => {
    expect(Watt.div(Celsius)(5).in(WattPerKelvin)).toBe(5);
    expect(Watt.div(Fahrenheit)(5).in(WattPerKelvin)).toBe(9);
    expect(Celsius.div(Watt)(2).mul(Watt(10)).in(Kelvin)).toBe(20);
    expect(
      Celsius(25)
        .add(CelsiusPerWatt(2).mul(Watt(10)))
        .in(Celsius),
    ).toBe(45);
    expect(Fahrenheit.pow(1)(9).in(Kelvin)).toBe(5);
  });

  test("differences multiply, and points do once in kelvins", () => {
    expect(JoulePerKelvin(2).mul(DeltaFahrenheit(9)).in(Joule)).toBe(10);
    expect(JoulePerKelvin(2).mul(Celsius(0).to(Kelvin)).in(Joule)).toBe(546.3);
    expect(DeltaCelsius(5).div(DeltaFahrenheit(9)).mag).toBe(1);
  });

  test.each([
    ["point + point", () => Celsius(1).add(Celsius(1))],
    ["point + point of another scale", () => Celsius(1).add(Fahrenheit(1))],
    ["point − kelvins", () => Celsius(1).sub(Kelvin(1))],
    ["difference − point", () => DeltaCelsius(1).sub(Celsius(1))],
    ["point × number", () => Celsius(1).mul(2)],
    ["exact point × number", () => Celsius("1").mul(2)],
    ["point ÷ number", () => Celsius(1).div(2)],
    ["point × quantity", () => Celsius(1).mul(Meter(1))],
    ["quantity ÷ point", () => Joule(1).div(Celsius(1))],
    ["point ÷ point", () => Celsius(1).div(Celsius(1))],
    ["a power of a point", () => Celsius(1).pow(4)],
    ["a root of a point", () => Celsius(1).sqrt()],
    ["a negated point", () => Celsius(1).neg()],
    ["the size of a point", () => Celsius(-1).abs()],
    ["a remainder by a point", () => Kelvin(5).mod(Celsius(2))],
    ["a difference as a point", () => DeltaCelsius(1).to(Celsius)],
    ["a point as a difference", () => Celsius(1).to(DeltaCelsius)],
    ["a point compared with a difference", () => Celsius(1).lt(DeltaCelsius(1))],
  ])("%s is refused", (_, attempt) => expect(attempt).toThrow(ScaleError));

  test("a refusal says what to write", () => {
    expect(() => Celsius(1).mul(2)).toThrow(/Kelvin/);
    expect(() => Celsius(1).add(Celsius(1))).toThrow(/DeltaCelsius/);
  });

  test("another dimension is a mismatch first", () => {
    expect(() => Celsius(1).add(Meter(1))).toThrow(DimensionMismatchError);
    expect(() => Celsius(1).to(PsiGauge)).toThrow(DimensionMismatchError);
  });
});

describe("gauge pressures", () => {
  test("count from one atmosphere", () => {
    expect(PsiGauge(0).in(Pascal)).toBe(101325);
    expect(BarGauge(2).in(Bar)).toBe(3.01325);
    expect(BarGauge(2).in(KilopascalGauge)).toBe(200);
    expect(Atmosphere(1).in(PsiGauge)).toBe(0);
    expect(BarGauge(0.5).gt(Bar(1))).toBe(true);
  });

  test("follow the rules of points", () => {
    expect(BarGauge(3).sub(KilopascalGauge(100)).in(Pascal)).toBe(200000);
    expect(String(BarGauge(2).add(Kilopascal(50)))).toBe("2.5 barg");
    expect(String(PsiGauge(32).sub(DeltaPsi(2)))).toBe("30 psig");
    expect(() => PsiGauge(1).add(PsiGauge(1))).toThrow(ScaleError);
    expect(() => PsiGauge(1).sub(Psi(1))).toThrow(ScaleError);
    expect(() => PsiGauge(1).mul(SquareInch(1))).toThrow(ScaleError);
    expect(() => DeltaPsi(1).to(PsiGauge)).toThrow(ScaleError);
  });
});
