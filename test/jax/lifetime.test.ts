import { nn, numpy as np, grad as rawGrad } from "@jax-js/jax";
import { Centimeter, DecibelMilliwatt, DimensionMismatchError, Kilometer, Meter, One, Second } from "measurand";
import {
  assemble,
  curl,
  dispose,
  fromJax,
  grad,
  hessian,
  jacobian,
  jit,
  laplacian,
  residualLoss,
  tensor,
  tidy,
  toJax,
  valueAndGrad,
  vmap,
} from "measurand/jax";
import { norm } from "measurand/linalg";
import { concatenate, floor, max, mean, slice, std, sum, where } from "measurand/math";
import { expect, test } from "vitest";
import { expectNear } from "./near.js";

const cube = (x) => x.pow(3);

test("a tensor may be used any number of times", async () => {
  const x = tensor(Meter([1, 2]));
  await x.toQuantity();
  jit(cube)(x);
  await expectNear(x.add(x).sub(x), Meter([1, 2]));
});

test.each([
  (x) => x.add(x).to(Centimeter).wrapTo(Meter(0), Meter(1)),
  (x) => where(x.closeTo(x), floor(x, Centimeter), slice(x, { step: -1 })),
  (x) => [max(x), std(x, { skipNaN: true }), norm(x), mean(DecibelMilliwatt(x.mag).add(DecibelMilliwatt(1)))],
  (x) => valueAndGrad((y) => sum(cube(y)))(x),
  (x) => vmap(grad(cube))(x),
  (x) => [jacobian(cube)(x), hessian(norm)(x), laplacian(cube)(x), curl(cube)(x)],
  (x) => jacobian((y) => sum(cube(y)))(concatenate(Array(6).fill(x))),
  (x) => jit(cube)(x),
  (x) => [assemble([x], [Meter(2)]), residualLoss(x, x)],
  (x) => expect(() => jit((y) => y.add(Second(1)))(x)).toThrow(DimensionMismatchError),
  (x) => expect(() => grad((y) => y.add(Second(1)))(x)).toThrow(DimensionMismatchError),
  (x) => expect(() => vmap((y) => y.add(Second(1)))(x)).toThrow(DimensionMismatchError),
])("%s gives back every reference that it takes", (use) => {
  const raw = np.array([1, 2, 3]);
  tidy(() => void use(fromJax(raw.ref, Meter)));
  expect(raw.refCount).toBe(1);
});

test("tidy keeps what is returned, wherever it is, and frees the rest", () => {
  const before = tensor(Meter(1));
  let inner = before;
  class Model {
    weights = new Map([["w", [before.mul(2)]]]);
  }
  const model = tidy(() => {
    inner = before.mul(3);
    return tidy(() => new Model());
  });
  expect([`${before}`, `${model.weights.get("w")[0]}`, `${inner}`]).toEqual(["1 m", "2 m", "freed float64[] m"]);
  expect(() => inner.neg()).toThrow("Cannot use a tensor that was freed");
  dispose(model, model);
  expect(`${model.weights.get("w")[0]}`).toContain("freed");
});

test("tidy refuses an async function, but a reading that has begun is safe", async () => {
  expect(() => tidy(async () => 1)).toThrow("await outside it");
  const [reading] = tidy(() => [
    tensor(Meter([1, 2]))
      .mul(2)
      .toQuantity(),
  ]);
  expect(`${await reading}`).toBe("[2, 4] m");
});

test("jax-js's own functions and transformations work across toJax and fromJax", async () => {
  const relu = (x) => fromJax(nn.relu(toJax(x, Meter)), Meter);
  await expectNear(relu(Kilometer([-1, 2])), Meter([0, 2000]));
  await expectNear(vmap(grad(relu))(Kilometer([-1, 2])), One([0, 1]));
  expect(rawGrad((raw) => tidy(() => toJax(cube(fromJax(raw, Meter)), Meter.pow(3))))(np.array(2)).js()).toBe(12);
  await expectNear(fromJax(np.array([2 ** 24 + 1, 0], { dtype: np.int32 }), One), One([2 ** 24 + 1, 0]), 0);
  expect(() => toJax(Second(1), Meter)).toThrow(DimensionMismatchError);
  expect(() => fromJax([1], Meter)).toThrow("expected an array of jax-js");
});
