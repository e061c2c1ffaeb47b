import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { calculate } from "../../src/cli/calculator/index.js";
import { MeasurandError } from "../../src/index.js";
import { hasShared, readShared } from "../support/shared.js";

function cases(table: string): string[][] {
  return table
    .trim()
    .split("\n")
    .map((line) => line.split("=>").map((cell) => cell.trim()));
}

test.each(
  cases(`
    5'11" to in => 71 in
    5'11 1/2" to in => 71.5 in
    1 h 30 min to min => 90 min
    1h20min to min => 80 min
    1 h, 30 min to min => 90 min
    1 h, and 30 min to min => 90 min
    1 1/2 in => 1.5 in
    1 1 / 2 in => 1.5 in
    1-1/2 in => 1.5 in
    1½ in => 1.5 in
    1/2 m => 0.5 m
    1,000 m to km => 1 km
    1 000 m to km => 1 km
    2.5 × 10³ m to km => 2.5 km
    10^3 m to km => 1 km
    1e+3 m to km => 1 km
    8 L/100km => 8 L/(100 km)
    8 L/(100 km) => 8 L/(100 km)
    5 (100 km) to km => 500 km
    3 kg m-2 s-1 to g/m^2/s => 3000 g/(m²·s)
    5 1/s to Hz => 5 Hz
    5/s to Hz => 5 Hz
    2 J/(kg*K) to J/(g*K) => 0.002 J/(g·K)
    3 V/sqrt(Hz) to mV/√Hz => 3000 mV/√Hz
    2 N-m to N*cm => 200 N·cm
    −6 °C to degF => 21.2 °F
    -30 dBm to mW => 0.001 mW
    -5 ft 6 in to in => -66 in
    90 m to h => 1.5 h
    2 h to m => 120 min
    100 C to F => 212 °F
    NaN m to km => NaN km
  `),
)("the quantity %s is %s", (text, result) => expect(`${calculate(text, {})}`).toBe(result));

test.each(
  cases(`
    2 kW * 3 h to MJ => 21.6 MJ
    6 m / 2 s => 3 m/s
    6 m/2 s => 3 m/s
    6m/2s => 3 m/s
    6 m ÷ 2 s => 3 m/s
    200 m/100 s => 2 m/s
    6 m/2 s^2 => 3 m/s²
    6 m / 2 s / 3 s => 1 m/s²
    6 m/2 s/3 s => 1 m/s²
    200 km / 100 km/h => 2 h
    36 km / 2 h + 1 m/s => 21.6 km/h
    5 ft - 3 in => 4.75 ft
    5 ft -3 in => 4.75 ft
    5 m s-1 - 2 m s-1 => 3 m/s
    5 m^2-2 m^2 => 3 m²
    5 m+3 m => 8 m
    20 °C - 10 °C => 10 Δ°C
    20 °C - -10 °C => 30 Δ°C
    (10 + 10) °C to K => 293.15 K
    2 m^2 => 2 m²
    -2 m^2 => -2 m²
    (2 m)^2 => 4 m²
    (2 m)² => 4 m²
    4 m^2/2 => 2 m²
    (8 m^3)^(1/3) => 2 m
    (6 m)/s/kg * 1 kg => 6 m/s
    8 L/100km * 500 km to L => 40 L
    40 L / 8 L/100km to km => 500 km
    1 h 30 min / 2 to min => 45 min
    1 m / 1/2 s => 2 m/s
    3 m * 4 / 2 s => 6 m/s
    6 m / 2×10^3 s => 0.003 m/s
    1 / 50 Hz to ms => 20 ms
    1 / 2 m to cm => 50 cm
    pi/2 rad to deg => 90°
    2^10 B to KiB => 1 KiB
    1 + 2 * 3 => 7
    10 - 2 - 3 => 5
    5-3/2 => 3.5
    24/2/3/4 => 1
    2^3^2 => 512
    10^2^3 => 100000000
    2^3*10^2 => 800
    2*10^2^2 => 20000
    2**-1 => 0.5
    -2^2 => -4
    --2 => 2
    -(1 m - 3 m) => 2 m
    1 km / 1 m => 1000
    200 * 5 % => 10
    sqrt(9 m^2) => 3 m
    2 m * sqrt(4) => 4 m
    2 * min(3 min, 1 h) => 6 min
    max(1 h, 30 min) => 1 h
    hypot(3 m,4 m) => 5 m
    round(1.26 m, 10 cm) => 1.3 m
    cos(pi) => -1
  `),
)("%s is %s", (text, result) => expect(`${calculate(text, {})}`).toBe(result));

test.each(
  cases(`
    5 ft-3 in => could subtract or join
    5'-3" => could subtract or join
    5 ft-3.5 in => could subtract or join
    20°C-10°C => could subtract or join
    1-1/2 => could subtract or join
    1 / 2 m => could be 0.5 m or 0.5 m⁻¹
    1 / 2 % to 1 => could be 0.005 or 50
    200 km/100 km/h => unclear
    8 J / 2 kg / K => unclear
    12 m / 6 m/2 s => unclear
    6/2*10^3 => unclear
    1 / 2*pi => unclear
    3 m*4/2 s => unclear
    1 1/2 ^ 2 => mixed number
    hypot(300,400) => space after a comma
    1,5 m => locale
    5 m + 3 s => expected length
    5 m + 3 s to min => expected length
    1 m to kg => expected mass
    2 * 3 Bq to Hz => Cannot convert
    20 °C + 10 °C => points
    -(6 °C) => point
    2 * 6 °C => point
    2 m^(1+1) => expected an exponent
    10 000/4 => expected an operator
    2^(3 m) => pure number
    3 1 + 2 => expected an operator
    2(3) => expected an operator
    2 pi => expected an operator
    (1 + 1) h 30 min => one unit
    1 m + => expected a number
    (1 m => ")"
    1 m) => expected an operator
    km => expected a number
    1 m to => a unit after "to"
    1 gramm => Did you mean
    constructor(1) => is not one of
    sqrt(1, 2) => takes 1 argument
    1 / (1 / 0) => no finite value
    sqrt(-1) => no finite value
  `),
)("%s is refused: %s", (text, message) => expect(() => calculate(text, {})).toThrow(message));

// The digits are Python's, from its decimal module.
test.each(
  cases(`
    0.1 + 0.2 => 0.3
    1/3 m to cm => 33.33333333333333333333333333333333333333 cm
    20 m to h => 0.3333333333333333333333333333333333333333 h
    sqrt(2) => 1.41421356237309504880168872420969807857
    2^0.1 => 1.071773462536293164213006325023342022906
    pi => 3.141592653589793238462643383279502884197
    2 * 0.1 Bq to mBq => 200 mBq
  `),
)("exactly, %s is %s", (text, result) => expect(`${calculate(text, { exact: true })}`).toBe(result));

test.each(
  cases(`
    de-DE => 1.000,5 m + 0,5 m => 1001 m
    de-DE => 1,5 m to s => 90 s
    de-DE => max(1,5; 2,5) => 2.5
    de-DE => 5'11" to in => 71 in
    de-CH => 1’000.5 m => 1000.5 m
    fr-FR => 1\u202f034,5 m => 1034.5 m
    en-IN => 1,00,000 m to km => 100 km
    ar-EG => ١٫٥ km to m => 1500 m
  `),
)("in %s, %s is %s", (locale, text, result) => expect(`${calculate(text, { locale })}`).toBe(result));

test("in German, 1.5 is neither 15 nor one and a half", () => {
  expect(() => calculate("2 * 1.5 m", { locale: "de-DE" })).toThrow("decimal mark");
});

test("32 brackets are read, and 33 are refused", () => {
  const nested = (depth: number) => `${"(".repeat(depth)}1 m${")".repeat(depth)}`;
  expect(`${calculate(nested(32), {})}`).toBe("1 m");
  expect(() => calculate(nested(33), {})).toThrow("more than 32 deep");
});

test("2,000 characters are read, and 2,001 are refused", () => {
  expect(`${calculate(`10${"+1".repeat(999)}`, {})}`).toBe("1009");
  expect(() => calculate(`100${"+1".repeat(999)}`, {})).toThrow("limit of 2000");
});

test.each(["-", "2^", "sqrt(", "1 ("])("a long run of %s is refused", (step) => {
  expect(() => calculate(`${step.repeat(390)}1`, {})).toThrow(MeasurandError);
});

test("jumbled input raises only MeasurandErrors", () => {
  const pieces = "1|2.5|1e400|10|1/2|0| | | |m|s|°C|dB|%|+|-|*|/|^|(|)|,|sqrt(|max(|pi|'|²| to |½".split("|");
  const texts = fc.array(fc.constantFrom(...pieces), { maxLength: 9 }).map((parts) => `2${parts.join("")}`);
  const property = fc.property(texts, fc.boolean(), (text, exact) => {
    try {
      calculate(text, { exact });
    } catch (error) {
      expect(error).toBeInstanceOf(MeasurandError);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 600 });
});

describe.skipIf(!hasShared)("text that users of other libraries have reported", () => {
  const rows: { text: string; to: string; equals?: number; locale?: string }[] = hasShared
    ? readShared("text-cases.json")
    : [];

  test.each(rows.filter(({ equals }) => equals !== undefined))("$text in $to", ({ text, to, equals, locale }) => {
    expect(calculate(text, { to, locale }).mag).toBe(equals);
  });
});
