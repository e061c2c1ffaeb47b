import {
  AmbiguousUnitError,
  Celsius,
  DeltaCelsius,
  DimensionMismatchError,
  dimensionOf,
  Kelvin,
  KindMismatchError,
  Length,
  MeasurandError,
  Meter,
  MeterPerSecond,
  One,
  ParseError,
  parse,
  quantity,
  ScaleError,
  Temperature,
  TemperatureDifference,
  TemperaturePoint,
  unit,
} from "measurand";
import { describe, expect, test } from "vitest";
import { expectNear } from "./expect-near.js";

const read = (text: string, to: string, options?: object) => parse(text, dimensionOf(to), options).in(unit(to));
const each = (text: string) => text.split(/\s*\|\s*/);

describe("a unit's spellings", () => {
  test.each([
    [1000, "m", "km | kilometer | kilometres | Kilo Meters | KILOMETRE | KM | Km | km. | (km) | 10^3 m | 1e3 m"],
    [
      1,
      "N",
      "kg*m/s^2 | kg·m/s² | kg m s-2 | kg.m.s-2 | kg * m * s**-2 | kg⋅m⋅s⁻² | kg×m/s/s | kg m/s^(2) | kg\u00a0m\u202fs−2",
    ],
    [1, "m/s^2", "m/s2 | meters per second squared | metre per second per second | m per square second"],
    [0.09290304, "m^2", "ft2 | ft² | square feet | sq ft | sq. ft. | sqft | foot squared"],
    [1e-6, "m^3", "cm3 | cubic centimetres | cu cm | cm cubed | mL | ml | cc"],
    [1, "kg/(s^3*K)", "W/m2K | W/m²·K | W/m^2 K | W/(m² K) | W/m²/K | W/m²·°C | W m-2 K-1"],
    [1, "W*K/m", "W/m*K | (W/m)·K"],
    [1e-8, "m^2", "L/100km | l/100 km | L/(100 km) | liters per 100 kilometers"],
    [1e-6, "s", "\u00b5s | \u03bcs | us | microseconds | usec"],
    [1000, "V/A", "k\u03a9 | k\u2126 | kohm | kOhm | Kohm | kilohm | kiloohms"],
    [1, "s^-1", "1/s | per second | s⁻¹ | Hz | hz"],
    [1, "V*s^0.5", "V/√Hz | V/sqrt(Hz) | V/Hz^(1/2) | V Hz^-0.5 | volt per square root hertz"],
    [274.15, "K", "°C | ℃ | ºC | degC | degree_C | deg C | degrees C | deg Celsius | ° Celsius | °Celsius | celsius"],
    [1, "K", "\u212a | degrees K | deg Kelvin | °K | kelvins"],
    [1, "kg", "KG | Kg | kgs | kilos"],
    [0.001, "kg", "g | gm | gms | grams"],
    [3.6e6, "J", "kWh | Kwh | KWH | kW h | kW-hr | kilowatt-hours"],
    [1e11, "Pa", "Mbar"],
    [100, "Pa", "mbar | hPa | hpa"],
    [6894.757293168362, "Pa", "psi | PSI | lbf/in^2 | pounds per square inch"],
    [133.322387415, "Pa", "mmHg | mm Hg"],
    [2.95735295625e-5, "m^3", "fl oz | fl. oz. | fl. oz | oz fl | FL OZ"],
    [8e6, "bit/s", "MB/s | MBps"],
    [1e6, "bit/s", "Mb/s | Mbps | mbps"],
    [0.001, "A/V", "mS"],
    [0.001, "s", "ms"],
    [907.18474, "kg", "ton | short tons"],
    [0.003785411784, "m^3", "gal | gallons"],
    [4.184, "J", "cal | calories"],
    [31557600, "s", "yr | years"],
  ])("%d %s: %s", (size, si, spellings) => {
    for (const text of each(spellings)) expectNear(unit(text)(1).in(unit(si)), size, 1e-14, text);
  });

  test("are the very units that are exported", () => {
    expect(unit("m/s")).toBe(MeterPerSecond);
    expect(unit("1")).toBe(One);
    expect(quantity("0.1", "m").add(Meter("0.2")).exact.toString()).toBe("0.3");
  });

  test.each(each("KB | MM | mw | mwh | ppt | Calories | pa | KBps"))("%s has no plain reading", (text) => {
    expect(() => unit(text)).toThrow(AmbiguousUnitError);
  });

  test("a point has no multiples, and a level no products", () => {
    for (const text of each("2 °C | °C*m/m | dBm/s | pH^2")) expect(() => unit(text), text).toThrow(ScaleError);
  });
});

describe("a quantity's text", () => {
  test.each([
    ["−40 °F", "°C", -40],
    ["3 degrees Celsius per hour", "K/h", 3],
    ["9 Btu/(lb·°F)", "J/(kg*K)", 37681.2],
    ["1.500 m", "m", 1.5],
    ["1,500 m", "m", 1500],
    ["1\u202f234\u202f567.5\u00a0m", "m", 1234567.5],
    [" +.5m ", "m", 0.5],
    ["1e3m", "m", 1000],
    ["5eV", "J", 8.01088317e-19],
    ["5EeV", "eV", 5e18],
    ["1.5 × 10⁻³ m", "mm", 1.5],
    ["10^3 m", "km", 1],
    ["5 N m", "J", 5],
    ["5/s", "Hz", 5],
    ["5/(100 km)", "1/km", 0.05],
    ["5 per 100 km", "1/km", 0.05],
    ["250 mg/5 mL", "g/L", 50],
    ["12 %", "1", 0.12],
    ["½ cup", "tbsp", 8],
    ["-2½ in", "in", -2.5],
    ["1-1/2 in", "in", 1.5],
    ['6/32"', "in", 0.1875],
    ["3/2 h", "min", 90],
    ["7/20 m", "cm", 35],
    ["1/250 s", "ms", 4],
    ["5'11", "in", 71],
    ["5’ 11”", "in", 71],
    [`5'-11 1/2"`, "in", 71.5],
    ["5 ft. 3 in.", "in", 63],
    ["-5 lb 8 oz", "lb", -5.5],
    ["1h30m15s", "s", 5415],
    ["1 hour and 30 minutes", "h", 1.5],
    ["12°34′56″", "arcsec", 45296],
    [`-0°30'`, "deg", -0.5],
    ["0 dBW", "mW", 1000],
  ])("%s is, in %s, %d", (text, to, expected) => {
    // The second time, its label is known.
    for (const _ of [1, 2]) expectNear(read(text, to), expected);
  });

  test.each([
    ["90 m", "h", 1.5],
    ["90 m", "km", 0.09],
    ["12 oz", "g", 340.1942775],
    ["12 oz", "mL", 354.88235475],
    ["2 g", "m/s^2", 19.6133],
    ["30 lb/in2", "psi", 30],
    ["20 C", "K", 293.15],
    ["20 C", "mC", 20000],
    ["1013 mb", "hPa", 1013],
    ["5 pa", "Pa", 5],
    ["36 kt", "km/h", 66.672],
    ["30'", "deg", 0.5],
    ["1 ft-lbs", "N*m", 1.3558179483314003],
  ])("the dimension settles %s: in %s it is %d", (text, to, expected) => expectNear(read(text, to), expected));

  test.each(
    each(`5 in 3 | 5 m 20 | 1m20 | 1h15 | 5ft11 | 1:30 h | 10-20 m | 10m-20m | 5m-8m | 5 ft-3 in | 5 kg-m | 5 20 m
      | 5/100km | 120/80 mmHg | 50/60 Hz | 1/2.5 in | 1.5/2 in | 1 5/4 in | 1/0 m | 1.23(4) m | 1.23 (4) m | 5±1 m
      | 5 ft (1.5 m) | 5 bar(g) | 5 V/Hz^1/2 | 5 Hz-1/2 | 5 m^2^3 | 5 cm+cm | 5 m/ | 5 *m | 5 (m | 5 m) | 5 m^ | 5 gramm
      | 3 in 5 ft | 1 h 2 kg | 1 h -30 min | 1,5 m | 1,50 m | 0,500 m | 1,0000 m | 1.000,5 m | 1..5 m | --5 m | 0x10 m | m`),
  )("%s is refused", (text) => expect(() => parse(text)).toThrow(ParseError));

  test.each([
    ["5 mS", "s"],
    ["5 ms", "m/s"],
    ["5", "m"],
    ["5 rpm", "Hz"],
    ["9.8 m/s^2", "Hz"],
    ["5 m/s", "1"],
    ["5 kg/m", "kg/s"],
  ])("%s is not taken for %s", (text, to) => expect(() => read(text, to)).toThrow(DimensionMismatchError));

  test("kinds are not crossed", () => {
    expect(() => read("5 Nm", "J")).toThrow(KindMismatchError);
    expect(() => read("5 mGy/h", "mSv/h")).toThrow(KindMismatchError);
  });

  test("a case that could be milli or mega is never guessed", () => {
    expect(() => read("5 MM", "m")).toThrow(AmbiguousUnitError);
    expect(() => read("5 mw", "W")).toThrow(AmbiguousUnitError);
    expect(() => read("5 mpa", "Pa")).toThrow(AmbiguousUnitError);
  });

  test("the dimension decides what a temperature is", () => {
    expect(String(parse("20 °C", Temperature))).toBe(String(Kelvin(293.15)));
    expect(parse("20 °C", TemperaturePoint).unit).toBe(Celsius);
    expect(parse("20 °C").unit).toBe(Celsius);
    expect(parse("20 °C", TemperatureDifference).unit).toBe(DeltaCelsius);
  });

  test("no digit is lost", () => {
    expect(parse("9007199254740993 m").exact.toFixed()).toBe("9007199254740993");
    expect(parse("0.1 m", { exact: true }).add(Meter(0.2)).mag).toBe(0.3);
    expect(parse("1/3 m", Length, { exact: true }).exact.toString()).toBe(`0.${"3".repeat(40)}`);
  });

  test("a short decimal is the float that JavaScript reads", () => {
    for (let i = 1; i < 5000; i++) {
      const number = (Math.sin(i) * 10 ** (i % 9)).toFixed(i % 10);
      expect(parse(`${number} m`).mag).toBe(Number(number));
    }
  });
});

describe("locales", () => {
  test.each([
    ["de-DE", "1.234,5 m", 1234.5],
    ["de-DE", "1.500 m", 1500],
    ["de-DE", "1,500 m", 1.5],
    ["de-DE", "1 m 2,5 cm", 1.025],
    ["fr-FR", "1\u202f234,5\u00a0m", 1234.5],
    ["fr-FR", "-1 234,5e-1 m", -123.45],
    ["de-CH", "1’234.5 m", 1234.5],
    ["de-CH", "1'234'567 m", 1234567],
    ["en-IN", "12,34,567.5 m", 1234567.5],
    ["ar-EG", "١٬٢٣٤٫٥ m", 1234.5],
    ["ar-EG", "\u061c-١٢ m", -12],
  ])("%s reads %s as %d m", (locale, text, expected) => expectNear(read(text, "m", { locale }), expected));

  test.each([
    ["de-DE", "1.5 m"],
    ["de-DE", "1,234.5 m"],
    ["fr-FR", "1.500 m"],
    ["de-CH", "1,500 m"],
    ["en-IN", "1,5 m"],
    ["ar-EG", "1,500 m"],
    ["not a locale", "1 m"],
  ])("%s refuses %s", (locale, text) => expect(() => parse(text, { locale })).toThrow(MeasurandError));
});
