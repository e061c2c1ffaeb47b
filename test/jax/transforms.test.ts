import { DimensionMismatchError, Kilometer, LimitError, Meter, MeterPerSecond, Second, ShapeError } from "measurand";
import { grad, jit, tensor, vmap } from "measurand/jax";
import { sum } from "measurand/math";
import { expect, test, vi } from "vitest";
import { expectNear } from "./near.js";

const GRID = Meter([
  [1, 2, 3],
  [4, 5, 6],
]);

test("vmap maps along the axes that it is given", async () => {
  const speed = (x, t) => sum(x).div(t);
  await expectNear(vmap(speed)(GRID, Second([2, 5])), MeterPerSecond([3, 3]));
  await expectNear(vmap(speed, { inAxes: [-1, null] })(GRID, Second(2)), MeterPerSecond([2.5, 3.5, 4.5]));
});

test("vmap repeats a result that no sample changes, and passes settings on", async () => {
  const [time, name] = vmap((_, label) => [Second(1), label])(GRID, "a");
  await expectNear(time, Second([1, 1]));
  expect(name).toBe("a");
});

test("vmap nests, and takes one sample or none", async () => {
  const double = (x) => x.mul(2);
  await expectNear(vmap(vmap(double))(GRID), GRID.mul(2));
  await expectNear(vmap(double)(Meter([4])), Meter([8]));
  await expectNear(vmap(double)(Meter([])), Meter([]));
});

test.each([
  [() => vmap(sum)(Meter(1)), ShapeError, "give it null in inAxes"],
  [() => vmap(sum)(GRID, Second([1, 2, 3])), ShapeError, "got 2 and 3"],
  [() => vmap(sum)([1, 2]), Error, "expected an array or tensor to map over"],
  [() => vmap(sum, { inAxes: [0, 0] })(GRID), Error, "inAxes has 2 entries, for 1 arguments"],
  [() => vmap(sum, [0]), Error, "expected an object"],
])("%s is refused", (run, type, message) => {
  expect(run).toThrow(type);
  expect(run).toThrow(message);
});

test("jit traces once for each unit, shape, precision and setting", () => {
  const body = vi.fn((x, { factor }) => sum(x.to(Meter)).mul(factor));
  const f = jit(body);
  const calls = [
    [Meter([1, 2]), 1, 3],
    [Kilometer([1, 2]), 1, 3000],
    [Meter([1, 2, 3]), 1, 6],
    [Meter(new Float32Array([1, 2])), 1, 3],
    [Meter([1, 2]), 0.1, 0.30000000000000004],
  ];
  for (const [x, factor, total] of [...calls, ...calls]) expect(f(x, { factor }).at().mag).toBe(total);
  expect(f(Meter([5, 5]), { factor: 1 }).at().mag).toBe(10);
  expect(body).toHaveBeenCalledTimes(calls.length);
  expect(() => f(Second([1, 2]), { factor: 1 })).toThrow(DimensionMismatchError);
  expect(() => f(Second([1, 2]), { factor: 1 })).toThrow(DimensionMismatchError);
});

test("jit tells structures apart, and takes a unit as a setting", () => {
  const first = jit((values) => Object.keys(values)[0]);
  expect([first({ a: Meter(1) }), first({ b: Meter(1) }), first([Meter(1)])]).toEqual(["a", "b", "0"]);
  const convert = jit((x, unit) => x.to(unit));
  expect([`${convert(Meter(500), Kilometer)}`, `${convert(Meter(500), Meter)}`]).toEqual(["0.5 km", "500 m"]);
});

test("jit forgets the programs that it has not used for longest", () => {
  const body = vi.fn((x, _) => x);
  const f = jit(body);
  const x = tensor(Meter(1));
  for (let setting = 0; setting < 33; setting++) f(x, setting);
  f(x, 32);
  expect(body).toHaveBeenCalledTimes(33);
  f(x, 0);
  expect(body).toHaveBeenCalledTimes(34);
});

test("a compiled function can be differentiated and mapped", () =>
  expectNear(vmap(grad(jit((x) => x.pow(2))))(Meter([1, 4])), Meter([2, 8])));

test("a field named __proto__ is a field like any other", () => {
  const result = jit((given) => given)(Object.fromEntries([["__proto__", Meter(1)]]));
  expect(Object.keys(result)).toEqual(["__proto__"]);
  expect(Object.getPrototypeOf(result)).toBe(Object.prototype);
});

test("a value that holds itself is refused", () => {
  const loop = [];
  loop.push(loop);
  expect(() => jit(sum)(loop)).toThrow(LimitError);
});
