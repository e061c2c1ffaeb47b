import { Celsius, Fahrenheit, Foot, Kelvin, Length, Meter, Second, Temperature, Time } from "measurand";
import { guard, ValidationError, validator } from "measurand/axioms";
import { expect, test } from "vitest";

const problem = (check, input) => check["~standard"].validate(input).issues?.[0].message;
const length = validator(Length);
const short = length.range({ min: Meter(0), max: Foot(1) });

test("a range includes its ends, in any unit", () => {
  expect(["0 m", "12 in", "0.3048 m"].map((text) => problem(short, text))).toEqual([undefined, undefined, undefined]);
  expect(problem(short, "0.3049 m")).toContain("at most 1 ft");
  expect(problem(short, "-1 mm")).toContain("at least 0 m");
  expect(problem(short, Meter(Number.NaN))).toContain("NaN");
});

test("a range of points holds across scales", () => {
  const liquid = validator(Kelvin).range({ min: Celsius(0), max: Fahrenheit(212) });
  expect(liquid["~standard"].validate("100 °C").value.mag).toBe(373.15);
  expect(problem(liquid, "31 °F")).toContain("at least 0 °C");
  expect(problem(validator(Temperature), "5 Δ°C")).toContain("difference");
});

test("finite names the first value that is not", () => {
  expect(problem(length.finite(), Meter([1, Number.POSITIVE_INFINITY, Number.NaN]))).toMatch(/finite.*index \[?1/);
});

test("shape tells scalars and lengths apart", () => {
  const points = length.shape([-1, 2]);
  expect(problem(points, Meter([[1, 2]]))).toBeUndefined();
  expect(problem(points, Meter([1, 2]))).toContain("shape [-1, 2]");
  expect(problem(length.shape([]), Meter([1]))).toContain("a scalar");
});

test("a predicate may give a boolean or a mask, and nothing else", () => {
  const whole = length.satisfies((x) => x.mod(Meter(1)).eq(Meter(0)), "whole meters");
  expect(problem(whole, "2 km")).toBeUndefined();
  expect(problem(whole, Meter([1, 2.5]))).toMatch(/whole meters, got 2.5 m/);
  expect(() => guard([length.satisfies(() => "yes", "anything")], (x) => x)(Meter(1))).toThrow("a boolean or a mask");
});

test("and names the clause that failed, and or names both", () => {
  const both = length.finite().and(short);
  expect(() => guard([both], (x) => x)(Meter(2))).toThrow(ValidationError);
  expect(problem(both, Meter(2))).not.toContain("finite");
  const either = short.or(Time);
  expect(problem(either, Second(1))).toBeUndefined();
  expect(problem(either, Meter(2))).toMatch(/at most 1 ft or time/);
});

test.each([[undefined], [{}], ["5 gramm"], [[]], [Symbol("x")], [{ measurand: 1, mag: 1, unit: "s" }]])(
  "as a schema it gives an issue for %s, and never throws",
  (input) => expect(problem(length, input)).toMatch(/\w+/),
);

test("a range that is empty, crossed or of another dimension is refused when it is made", () => {
  expect(() => length.range({})).toThrow("min, max or both");
  expect(() => length.range({ min: Meter(2), max: Meter(1) })).toThrow("at least 2 m");
  expect(() => length.range({ min: Second(1) })).toThrow("expected length");
});
