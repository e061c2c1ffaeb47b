import { Activity, Area, Becquerel, Foot, Frequency, Hertz, Length, Meter, Second, SquareMeter, Time } from "measurand";
import { DispatchError, dispatch, validator } from "measurand/axioms";
import { expect, test } from "vitest";

test("the most specific case wins, in whichever order they were added", () => {
  const upTo = (meters) => validator(Length).range({ max: Meter(meters) });
  const cases = [
    [[Length], () => "any"],
    [[upTo(10)], () => "short"],
    [[upTo(1)], () => "tiny"],
  ];
  for (const order of [cases, cases.toReversed()]) {
    const f = order.reduce((sofar, [checks, implementation]) => sofar.on(checks, implementation), dispatch("f"));
    expect([20, 5, 0.5, 20].map((x) => f(Meter(x)))).toEqual(["any", "short", "tiny", "any"]);
  }
});

test("a unit is more specific than its dimension, and kinds are told apart", () => {
  const f = dispatch("f")
    .on([Length], () => "length")
    .on([Foot], () => "feet")
    .on([Frequency], () => "frequency")
    .on([Activity], () => "activity");
  const inputs = [Meter(1), Foot(1), Hertz(1), Becquerel(1)];
  expect([...inputs, ...inputs].map((x) => f(x)).join()).toMatch(/^(length,feet,frequency,activity,?){2}$/);
});

test("two cases that each win one argument are ambiguous", () => {
  const f = dispatch("f")
    .on([Meter, Time], () => 1)
    .on([Length, Second], () => 2);
  expect(f(Foot(1), Second(1))).toBe(2);
  expect(() => f(Meter(1), Second(1))).toThrow(DispatchError);
});

test("an options object matches by name, in any order", () => {
  const volume = dispatch("volume").on({ base: Area, height: Length }, ({ base, height }) => base.mul(height));
  expect(`${volume({ height: Meter(2), base: SquareMeter(3) })}`).toBe("6 m³");
  expect(() => volume({ base: Meter(2), height: SquareMeter(3) })).toThrow("({ base: area, height: length })");
  expect(() => volume({ base: SquareMeter(3) })).toThrow(DispatchError);
});

test("what is no quantity matches nothing", () => {
  const f = dispatch("f").on([Length], () => 1);
  for (const value of ["1 m", null, 1]) expect(() => f(value)).toThrow(DispatchError);
});

test("adding a case leaves the earlier function as it was", () => {
  const first = dispatch("f").on([Length], () => 1);
  expect(first.on([Time], () => 2)(Second(1))).toBe(2);
  expect(() => first(Second(1))).toThrow(DispatchError);
});
