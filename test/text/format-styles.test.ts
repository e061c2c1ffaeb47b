import { createRegistry, format, Meter, quantity } from "measurand";
import { describe, expect, test } from "vitest";

const { raw } = String;

describe("ascii", () => {
  test.each([
    ["m/s²", "m/s^2"],
    ["°C", "degC"],
    ["Δ°C", "delta_degC"],
    ["µm", "um"],
    ["Ω", "ohm"],
    ["kΩ", "kohm"],
    ["°", "deg"],
    ["s⁻¹", "s^-1"],
    ["W/(m·°C)", "W/(m*degC)"],
    ["V/√Hz", "V/Hz^(1/2)"],
    ["µg/10³ µL", "ug/(10^3 uL)"],
    ["mph", "mph"],
  ])("%s is %s", (unit, text) => expect(format(quantity(2, unit), { style: "ascii" })).toBe(`2 ${text}`));
});

describe("long", () => {
  test.each<[number, string, string]>([
    [1, "ft", "1 foot"],
    [-1, "ft", "-1 foot"],
    [0, "ft", "0 feet"],
    [2.5, "ft", "2.5 feet"],
    [9.81, "m/s²", "9.81 meters per second squared"],
    [3, "ft²", "3 square feet"],
    [1, "m³", "1 cubic meter"],
    [2, "J/(kg·K)", "2 joules per kilogram kelvin"],
    [2, "kg·m/s", "2 kilogram meters per second"],
    [2, "s⁻¹", "2 per second"],
    [2, "V/√Hz", "2 volts per square root hertz"],
    [2, "m⁴", "2 meters^4"],
    [2, "mph", "2 miles per hour"],
    [2, "kWh", "2 kilowatt-hours"],
    [2, "µg", "2 micrograms"],
    [20, "°C", "20 degrees Celsius"],
    [2, "W/°C", "2 watts per degree Celsius"],
    [2, "kg/100 km", "2 kilograms per (100 kilometers)"],
    [2, "1", "2"],
    [2, "psi", "2 pounds per square inch"],
    [2, "lb/in²", "2 pounds per inch squared"],
    [2, "lb·ft", "2 pound·feet"],
    [2, "ft·lbf/s", "2 foot·pounds-force per second"],
  ])("%d %s is %s", (value, unit, text) => expect(format(quantity(value, unit), { style: "long" })).toBe(text));

  test("the plural follows the number as it is written", () => {
    expect(format(Meter(1.2), { style: "long", decimals: 0 })).toBe("1 meter");
    expect(format(Meter(1), { style: "long", decimals: 1 })).toBe("1.0 meters");
  });

  test.each<[string, number, string, string]>([
    ["de-DE", 1234.5, "km", "1.234,5 Kilometer"],
    ["de-DE", 2, "km/h", "2 Kilometer pro Stunde"],
    ["de-DE", -20, "°C", "-20 Grad Celsius"],
    ["de-DE", 2.5, "N", "2,5 N"],
    ["de-DE", 2, "m²", "2 m²"],
    ["de-DE", 2, "Δ°C", "2 Δ°C"],
    ["ru", 2, "m", "2 метра"],
    ["ru", 5, "m", "5 метров"],
    ["ru", 21, "m", "21 метр"],
    ["sw", 5, "m", "mita 5"],
    ["ar-EG", -1, "m", "-١ m"],
    ["en-IN", 100000, "N", "1,00,000 newtons"],
  ])("in %s, %d %s is %s", (locale, value, unit, text) => {
    expect(format(quantity(value, unit), { style: "long", locale })).toBe(text);
  });

  test("trailing zeros count in other languages' plurals", () => {
    expect(format(Meter(5), { style: "long", locale: "ru", decimals: 1 })).toBe("5,0 метра");
  });
});

describe("latex", () => {
  test.each<[number, string, string]>([
    [9.81, "m/s²", raw`9.81\,\mathrm{m/s^{2}}`],
    [-1.5e-9, "W/(m·K)", raw`-1.5 \times 10^{-9}\,\mathrm{W/(m\cdot K)}`],
    [2, "µΩ", raw`2\,\mathrm{{\mu}{\Omega}}`],
    [2, "°C", raw`2\,\mathrm{{}^{\circ}C}`],
    [2, "°", raw`2{}^{\circ}`],
    [2, "deg²", raw`2\,\mathrm{{{}^{\circ}}^{2}}`],
    [2, "%", raw`2\,\mathrm{\%}`],
    [2, "dB_SPL", raw`2\,\mathrm{dB\_SPL}`],
    [2, "V/√Hz", raw`2\,\mathrm{V/\sqrt{Hz}}`],
    [2, "g/10³ m²", raw`2\,\mathrm{g/(10^{3}\,m^{2})}`],
    [Number.NEGATIVE_INFINITY, "m", raw`-\infty\,\mathrm{m}`],
    [Number.NaN, "1", raw`\mathrm{NaN}`],
  ])("%d %s is %s", (value, unit, text) => expect(format(quantity(value, unit), { style: "latex" })).toBe(text));

  test("marks stay marks", () => {
    expect(format(12345.5, { style: "latex", locale: "fr-FR" })).toBe(raw`12\,345{,}5`);
    expect(format(1000, { style: "latex", delim: "}\\x^~%$&#_{" })).toBe(
      raw`1\text{\}\textbackslash{}x\textasciicircum{}\textasciitilde{}\%\$\&\#\_\{}000`,
    );
  });
});

test("users' units are written in every style", () => {
  const own = createRegistry();
  own.defineUnit("€_$", Meter(2), { name: "stride", aliases: ["strd"], prefixes: true });
  own.defineUnit("Ж", Meter(3));
  const speed = own.parse("2000 €_$/s");
  expect(format(speed, { style: "ascii" })).toBe("2000 strd/s");
  expect(format(speed, { style: "long", prefix: "auto" })).toBe("2 kilostrides per second");
  expect(format(speed, { style: "latex" })).toBe(raw`2000\,\mathrm{\text{€}\_\$/s}`);
  expect(format(own.parse("2 Ж/s"), { style: "long" })).toBe("2 Ж per second");
  expect(format(own.parse("2 Ж²"), { style: "ascii" })).toBe("2 Ж^2");
});
