import {
  Celsius,
  Centimeter,
  DecibelMilliwatt,
  DeltaCelsius,
  DimensionMismatchError,
  Fahrenheit,
  Kelvin,
  Kilonewton,
  Meter,
  Newton,
  One,
  ScaleError,
  Second,
  ShapeError,
  Watt,
} from "measurand";
import { assemble, grad, residualLoss, tensor } from "measurand/jax";
import { sum } from "measurand/math";
import { expect, test } from "vitest";
import { expectNear } from "./near.js";

test("features are in the order of their scales, whatever their units, and broadcast", () =>
  expectNear(
    assemble(
      { t: Second(3), x: tensor(Centimeter([50, 200])), air: Fahrenheit(212), n: 4, name: "a" },
      { x: Meter, t: Second(2), air: { min: Celsius(0), max: Kelvin(473.15) }, n: 8 },
    ),
    One([
      [0.5, 1.5, 0, 0.5],
      [2, 1.5, 0, 0.5],
    ]),
  ));

test("a point is divided from its true zero, and a level's range is one of levels", async () => {
  const range = { min: DecibelMilliwatt(0), max: DecibelMilliwatt(40) };
  await expectNear(assemble([Celsius(26.85), Watt(1)], [Kelvin(100), range]), One([3, 0.5]));
});

test("derivatives pass through features", () =>
  expectNear(
    grad((x) => sum(assemble([x], [{ min: Meter(1), max: Meter(5) }])))(Centimeter(7)),
    Centimeter.pow(-1)(0.005),
  ));

test("a residual's loss is its mean square, in the unit squared or over a scale", async () => {
  const [left, right] = [tensor(Newton([1000, 1500])), Kilonewton([1.1, 1.2])];
  await expectNear(residualLoss(left, right), Newton.pow(2)(50_000));
  await expectNear(residualLoss(left, right, { scale: Kilonewton(0.1) }), One(5));
  await expectNear(residualLoss(Celsius([19, 23]), Fahrenheit(68), { scale: DeltaCelsius(1) }), One(5));
});

test.each([
  [() => assemble({ x: Second(1) }, { x: Meter }), DimensionMismatchError, 'Cannot scale the feature "x"'],
  [() => assemble({ x: Second(1) }, { x: Meter(1) }), DimensionMismatchError, 'Cannot scale the feature "x"'],
  [() => assemble({}, { constructor: Meter }), Error, "expected a quantity, got undefined"],
  [() => assemble([Celsius(1)], [Celsius(100)]), ScaleError, "it is a point"],
  [() => assemble([Meter(1)], [Meter(0)]), Error, "a finite scale other than zero"],
  [() => assemble([Meter(1)], [{ min: Meter(1), max: Centimeter(100) }]), Error, "a finite scale other than zero"],
  [() => assemble([Meter(1)], [{ min: Meter(1) }]), Error, "a unit, a quantity or { min, max }"],
  [() => assemble({}, {}), Error, "at least one scale"],
  [() => residualLoss(Newton(1), Meter(1)), DimensionMismatchError, "Cannot balance the equation"],
  [() => residualLoss(Newton(1), Newton(1), { scale: 2 }), DimensionMismatchError, "Cannot scale the residual"],
  [() => residualLoss(Meter([1, 2]), Meter([[1], [2]])), ShapeError, "got [2] and [2, 1]"],
])("%s is refused", (run, type, message) => {
  expect(run).toThrow(type);
  expect(run).toThrow(message);
});
