import { Decimal } from "decimal.js";
import { Foot, Joule, Kilogram, Kilometer, KilometerPerHour, Meter, One, Second, Yard } from "measurand";
import { afterEach, describe, expect, test, vi } from "vitest";

const THIRD = `0.${"3".repeat(40)}`;

test("strings, bigints and Decimals calculate exactly", () => {
  expect(Meter("0.1").add(Meter("0.2")).exact.toString()).toBe("0.3");
  expect(
    Meter(2n ** 64n)
      .add(Meter(1n))
      .exact.toFixed(),
  ).toBe("18446744073709551617");
  expect(
    Meter(new Decimal("1.1"))
      .mul(Meter(new Decimal("1.1")))
      .exact.toString(),
  ).toBe("1.21");
});

test("`exact` is a Decimal of 40 digits, and `mag` the nearest float", () => {
  const third = Meter("1").div(3);
  expect(Decimal.isDecimal(third.exact)).toBe(true);
  expect(third.exact.toString()).toBe(THIRD);
  expect(third.mag).toBe(1 / 3);
});

test("the `exact` of a float is the decimal that it prints as", () => expect(Meter(0.1).exact.toString()).toBe("0.1"));

test("one exact operand, on either side, makes the result exact", () => {
  expect(Meter("0.1").add(Meter(0.2)).exact.toString()).toBe("0.3");
  expect(Meter(0.3).sub(Meter("0.1")).exact.toString()).toBe("0.2");
  expect(Meter(0.1).mul(Second("3")).exact.toString()).toBe("0.3");
  expect(Meter(1).div(Second(3n)).exact.toString()).toBe(THIRD);
  expect(Meter(0.3).mod(Meter("0.1")).exact.toString()).toBe("0");
});

test("a float operand is converted exactly too", () => expect(Yard("0").add(Foot(1)).exact.toString()).toBe(THIRD));

test("exactness lasts through a calculation", () => {
  const energy = Kilogram("0.1")
    .mul(KilometerPerHour(10.8).mul(One("1")).pow(2))
    .div(2)
    .neg()
    .abs()
    .to(Joule);
  expect(energy.div(1.35).exact.toString()).toBe(THIRD);
});

test("exact magnitudes reach past the range of floats", () => {
  expect(Meter("1e400").mag).toBe(Infinity);
  expect(Meter("1e400").to(Kilometer).exact.toString()).toBe("1e+397");
  expect(Meter("1e-9000").to(Kilometer).exact.toString()).toBe("1e-9003");
  expect(Meter("1e400").div(Meter("1e399")).mag).toBe(10);
});

test.each([
  ["+5", 5],
  ["-.5", -0.5],
  ["5.", 5],
  ["1E3", 1000],
  [" 2.5 ", 2.5],
  ["−3", -3],
  ["-0", -0],
  ["-Infinity", -Infinity],
])("the text %j is a number", (text, value) => expect(Meter(text).mag).toBe(value));

describe("the user's own Decimal", () => {
  afterEach(() => Decimal.set({ defaults: true }));

  test("is not configured by the library", () => expect(Decimal.div(1, 3).toString()).toBe(`0.${"3".repeat(20)}`));

  test("does not reach the library's", () => {
    const one = new Decimal(1);
    Decimal.set({ precision: 3, rounding: Decimal.ROUND_UP, modulo: Decimal.EUCLID, maxE: 5, minE: -5 });
    expect(Foot(one).to(Yard).exact.toString()).toBe(THIRD);
    expect(Meter(one).div(3).exact.toString()).toBe(THIRD);
    expect(Meter("-7").mod(Meter("3")).mag).toBe(-1);
    expect(Kilometer("1e9").in(Meter)).toBe(1e12);
  });

  test("does not reach it if set before the import", async () => {
    Decimal.set({ precision: 3, rounding: Decimal.ROUND_UP, modulo: Decimal.EUCLID });
    vi.resetModules();
    const fresh = await import("measurand");
    expect(fresh.Meter("1").div(3).exact.toString()).toBe(THIRD);
    expect(fresh.Meter("-7").mod(fresh.Meter("3")).mag).toBe(-1);
  });

  test("is read whatever notation it is set to print in", () => {
    Decimal.set({ toExpPos: 9e15 });
    expect(Meter(new Decimal("1e2000")).exact.toString()).toBe("1e+2000");
  });
});
