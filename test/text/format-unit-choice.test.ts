import {
  AbsorbedDose,
  Activity,
  type FormatOptions,
  Frequency,
  format,
  Meter,
  NewtonMeter,
  parse,
  Torque,
} from "measurand";
import { describe, expect, test } from "vitest";

describe("prefix", () => {
  test.each([
    ["1500 m", "1.5 km"],
    ["1000 m", "1 km"],
    ["999 m", "999 m"],
    ["-0.0025 m", "-2.5 mm"],
    ["0.5 km", "500 m"],
    ["5 cm", "50 mm"],
    ["0.002 kg", "2 g"],
    ["2000 kg", "2 Mg"],
    ["2000 g", "2 kg"],
    ["2500000 m²", "2.5 km²"],
    ["5000 m²", "5000 m²"],
    ["3000 m/s", "3 km/s"],
    ["0.004 kg/m³", "4 g/m³"],
    ["2e-9 V/√Hz", "2 nV/√Hz"],
    ["5000 kWh", "5 MWh"],
    ["5000 kbps", "5 Mbit/s"],
    ["5000 g/kg", "5000 g/kg"],
    ["0.5 B", "0.5 B"],
    ["2 KiB", "2.048 kB"],
    ["1e36 m", "1000000 Qm"],
    ["1e-33 m", "0.001 qm"],
  ])("%s is %s", (text, expected) => expect(format(parse(text), { prefix: "auto" })).toBe(expected));

  test.each([
    "0 km",
    "Infinity km",
    "NaN km",
    "5000 °C",
    "5000 Δ°C",
    "5000 dBm",
    "5000 ft",
    "5000 mph",
    "5000 s⁻¹",
    "5000",
  ])("%s is left alone", (text) => expect(format(parse(text), { prefix: "auto" })).toBe(text));

  test.each<[number, FormatOptions, string]>([
    [999.96, { digits: 3 }, "1.00 km"],
    [-999.96, { decimals: 1 }, "-1.0 km"],
    [999.96, { digits: 3, rounding: "floor" }, "999 m"],
    [999.4, { digits: 3 }, "999 m"],
    [600, { decimals: 0 }, "600 m"],
    [0.0004, { decimals: 0 }, "400 µm"],
    [1234.5, { locale: "de-DE", digits: 3 }, "1,23 km"],
  ])("%d m with %j is %s", (value, options, text) => {
    expect(format(Meter(value), { ...options, prefix: "auto" })).toBe(text);
  });

  test("an exact quantity keeps its digits", () => {
    expect(format(Meter("1234.567890123456789012345"), { prefix: "auto" })).toBe("1.234567890123456789012345 km");
  });

  test.each([
    ["1536 B", "1.5 KiB"],
    ["1000 B", "1000.0 B"],
    ["1023.96 KiB", "1.0 MiB"],
    ["1 GB", "953.7 MiB"],
    ["2048 KiB/s", "2.0 MiB/s"],
    ["2048 km", "2048.0 km"],
  ])("%s is %s in binary", (text, expected) => {
    expect(format(parse(text), { prefix: "binary", decimals: 1 })).toBe(expected);
  });
});

describe("simplify", () => {
  const simplify = true;

  test.each([
    ["2 kg·m/s²", "2 N"],
    ["2 V·A", "2 W"],
    ["12960 kg·km/h²", "1 N"],
    ["2 kg·m²/s²", "2 J"],
    ["2 W/V", "2 A"],
    ["2 Ω⁻¹", "2 S"],
  ])("%s is %s", (text, expected) => expect(format(parse(text), { simplify })).toBe(expected));

  test.each(["2 s⁻¹", "2 m²/s²", "2 Bq", "2 km/h", "2 ft²", "2 kWh", "2 psi", "2 mSv/h", "2 g/kg", "2 °C", "2 dBm"])(
    "%s is left alone",
    (text) => expect(format(parse(text), { simplify })).toBe(text),
  );

  test("a kind chooses the name", () => {
    expect(format(NewtonMeter(2), { simplify })).toBe("2 N·m");
    expect(format(parse("2 kg·m²/s²", Torque), { simplify })).toBe("2 N·m");
    expect(format(parse("2 s⁻¹", Activity), { simplify })).toBe("2 Bq");
    expect(format(parse("120 min⁻¹", Frequency), { simplify })).toBe("2 Hz");
    expect(format(parse("2 J/kg", AbsorbedDose), { simplify })).toBe("2 Gy");
  });

  test("the prefix goes on the simplified unit", () => {
    expect(format(parse("2 kV·kA"), { simplify, prefix: "auto" })).toBe("2 MW");
    expect(format(NewtonMeter(2000), { simplify, prefix: "auto" })).toBe("2 kN·m");
  });
});
