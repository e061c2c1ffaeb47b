import {
  Celsius,
  Centimeter,
  Decibel,
  DecibelMilliwatt,
  Degree,
  DeltaCelsius,
  Hour,
  Joule,
  Kilogram,
  Kilometer,
  LimitError,
  Meter,
  MeterPerSecond,
  Newton,
  One,
  Second,
  ShapeError,
  SquareKilometer,
  SquareMeter,
  Volt,
  Watt,
} from "measurand";
import { curl, divergence, grad, hessian, jacobian, jit, laplacian, tensor, valueAndGrad, vmap } from "measurand/jax";
import { dot, matmul, norm } from "measurand/linalg";
import {
  concatenate,
  cumsum,
  linspace,
  max,
  mean,
  reshape,
  sin,
  slice,
  stack,
  sum,
  take,
  trapezoid,
  where,
} from "measurand/math";
import { describe, expect, test } from "vitest";
import { expectNear } from "./near.js";

const cube = (x) => x.pow(3);
const kinetic = (m, v) => m.mul(v.pow(2)).div(2);

test("the derivative of x³ in kilometres is 3x² in square kilometres", async () => {
  const slopes = await vmap(grad(cube))(tensor(Kilometer([1, 2, 3, 4]))).toQuantity();
  expect([...slopes.mag]).toEqual([3, 12, 27, 48]);
  expect(slopes.unit).toBe(SquareKilometer);
});

describe.each([
  ["eager", (f) => f],
  ["compiled", jit],
])("%s", (_, mode) => {
  test("derivatives nest, and are right at zero", async () => {
    await expectNear(mode(vmap(grad(grad(cube))))(Meter([0, -2])), Meter([0, -12]));
    await expectNear(mode(grad(grad(grad(cube))))(Meter(0)), One(6));
  });

  test("a dimensionless derivative is a pure number", () =>
    expectNear(mode(grad((x) => x.to(Meter).mul(2)))(Kilometer(1)), One(2)));

  test("a sine's slope is per degree, if its angle is in degrees", () =>
    expectNear(mode(grad(sin))(Degree(60)), Degree.pow(-1)(Math.PI / 360)));

  test("a point changes by a difference, and a level by a gain", async () => {
    const air = (height) => Celsius(15).add(DeltaCelsius(-6.5).mul(height.div(Kilometer(1))));
    await expectNear(mode(grad(air))(Kilometer(2)), DeltaCelsius.div(Kilometer)(-6.5));
    const power = mode(grad((level) => level.to(Watt)))(DecibelMilliwatt(30));
    await expectNear(power, Watt.div(Decibel)(Math.LN10 / 10));
  });

  test("several arguments vary at once", async () => {
    const [energy, [bySpeed, byMass]] = mode(valueAndGrad(kinetic, { argnums: [1, 0] }))(
      Kilogram(2),
      MeterPerSecond(3),
    );
    expect(energy.at().in(Joule)).toBe(9);
    expect([bySpeed.at().in(Newton.mul(Second)), byMass.at().in(MeterPerSecond.pow(2))]).toEqual([6, 4.5]);
  });

  test("a gradient is laid out as its argument is, with zeros for what is not used", async () => {
    const f = ({ trip: [distance, time] }) => distance.div(time);
    const slopes = mode(grad(f))({ trip: [Kilometer(6), Hour(2)], spare: Kilogram([1, 2]), name: "a" });
    await expectNear(slopes.trip[0], Hour.pow(-1)(0.5));
    await expectNear(slopes.trip[1], Kilometer.div(Hour.pow(2))(-1.5));
    await expectNear(slopes.spare, Kilometer.div(Hour).div(Kilogram)([0, 0]));
    expect(slopes.name).toBe("a");
  });

  test("a constant's derivative is zero", () => expectNear(mode(grad(() => Meter(1)))(Second(1)), MeterPerSecond(0)));

  test.each([
    ["norm", (x) => norm(x), [0.6, 0, -0.8]],
    ["max", (x) => max(x), [1, 0, 0]],
    ["mean", (x) => mean(x), [1 / 3, 1 / 3, 1 / 3]],
    ["slice", (x) => sum(slice(x, { step: -2 })), [1, 0, 1]],
    ["take", (x) => sum(take(x, [2, 2, 0])), [1, 0, 2]],
    ["a take of many runs", (x) => sum(take(x, Array(20).fill(1))), [0, 20, 0]],
    ["cumsum", (x) => sum(cumsum(x)), [3, 2, 1]],
    ["trapezoid", (x) => trapezoid(x, One([0, 2, 3])), [1, 1.5, 0.5]],
    ["concatenate", (x) => sum(concatenate([x, Centimeter([1]), x])), [2, 2, 2]],
    ["where", (x) => sum(where(x.gt(Meter(1)), x, x.mul(5))), [1, 5, 5]],
  ])("the gradient passes through %s", (_, f, slopes) => expectNear(mode(grad(f))(Meter([3, 0, -4])), One(slopes)));

  test.each([
    [2, 3],
    [3, 20],
    [30, 20],
  ])("the Jacobian of a %i by %i matrix's product is the matrix", (rows, columns) => {
    const matrix = reshape(linspace(Newton(1), Newton(2), rows * columns), [rows, columns]);
    return expectNear(mode(jacobian((x) => matmul(matrix, x)))(linspace(Meter(0), Meter(1), columns)), matrix);
  });

  test("a Jacobian has a block, with a unit of its own, for each result and argument", async () => {
    const f = (x, t) => ({ speed: x.div(t), area: dot(x, x) });
    const { speed, area } = mode(jacobian(f, { argnums: [0, 1] }))(Meter([1, 3]), Second(2));
    await expectNear(
      speed[0],
      Second.pow(-1)([
        [0.5, 0],
        [0, 0.5],
      ]),
    );
    await expectNear(speed[1], Meter.div(Second.pow(2))([-0.25, -0.75]));
    await expectNear(area[0], Meter([2, 6]));
    await expectNear(area[1], SquareMeter.div(Second)(0));
  });

  test("the Hessian of x²y", () =>
    expectNear(
      mode(hessian((r) => slice(r, 0).pow(2).mul(slice(r, 1))))(Meter([2, 3])),
      Meter([
        [6, 4],
        [4, 0],
      ]),
    ));

  test("a point charge's potential is harmonic, and r² has a Laplacian of 6", async () => {
    const places = Meter([
      [1, 2, 2],
      [0, -3, 4],
    ]);
    await expectNear(
      mode(vmap(laplacian((r) => Volt(1).mul(Meter(1)).div(norm(r)))))(places),
      Volt.div(SquareMeter)([0, 0]),
    );
    await expectNear(mode(laplacian((r) => dot(r, r)))(Kilometer([1, 2, 3])), One(6));
    await expectNear(mode(laplacian(cube))(Meter([1, 2])), Meter([6, 12]));
    await expectNear(mode(laplacian(cube))(Meter(2)), Meter(12));
  });

  test("a rigid rotation has no divergence, and a curl of twice its rate", async () => {
    const spin = (period, r) => stack([slice(r, 1).neg(), slice(r, 0), Meter(0)]).div(period);
    const place = Meter([1, 2, 3]);
    await expectNear(mode(curl(spin, { argnums: 1 }))(Second(4), place), Second.pow(-1)([0, 0, 0.5]));
    await expectNear(mode(divergence(spin, { argnums: 1 }))(Second(4), place), Second.pow(-1)(0));
    await expectNear(mode(divergence(cube))(place), SquareMeter(42));
  });

  test("the curl of (yz, 0, 0) is (0, y, −z), and in a plane it is one value", async () => {
    const shear = (r) => stack([slice(r, 1).mul(slice(r, 2)), SquareMeter(0), SquareMeter(0)]);
    await expectNear(mode(curl(shear))(Meter([1, 2, 3])), Meter([0, 2, -3]));
    await expectNear(mode(curl((r) => stack([slice(r, 1).mul(3), slice(r, 0)])))(Meter([1, 2])), One(-2));
  });
});

test("a plain number is a dimensionless variable", () => expectNear(grad(cube)(2), One(12)));

test("a scalar takes the precision of the arrays beside it", () => {
  const [byScale, byValues] = grad((k, x) => sum(x).mul(k), { argnums: [0, 1] })(One(2), Meter(new Float32Array(2)));
  expect([byScale.mag.precision, byValues.mag.precision]).toEqual(["float32", "float32"]);
});

test.each([
  [() => grad(cube)(Meter([1, 2])), ShapeError, "got shape [2]. Use vmap(grad(f))"],
  [() => grad(cube, { argnums: 1 })(Meter(1)), Error, "argument 1 holds no quantity"],
  [() => grad(cube, { argnums: [0, 0] }), Error, "a list of different ones"],
  [() => grad(cube, { argnum: 0 }), Error, 'Unknown option "argnum"'],
  [() => grad(Meter(1)), Error, "expected a function"],
  [() => grad((x) => [x])(Meter(1)), Error, "expected a quantity"],
  [() => grad(async (x) => x)(Meter(1)), Error, "an async function"],
  [() => grad((x) => x.mul(x.at()))(Meter(1)), Error, "Cannot read a tensor's values inside grad"],
  [() => grad(cube)(new Float64Array(1)), Error, "in lists and plain objects"],
  [() => laplacian(cube)(Meter([[1, 2]])), ShapeError, "use vmap for many"],
  [() => divergence(sum)(Meter([1, 2])), ShapeError, "a component for each coordinate"],
  [() => curl(cube)(Meter([1, 2, 3, 4])), ShapeError, "two or three coordinates"],
  [() => laplacian(sum)(Meter(new Float64Array(10_001))), LimitError, "the limit is 10000"],
])("%s is refused", (run, type, message) => {
  expect(run).toThrow(type);
  expect(run).toThrow(message);
});
