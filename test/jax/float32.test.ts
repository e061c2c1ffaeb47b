/** Float32 agrees with float64 on the kernels for which jax-js's SIMD code goes wrong. */
import { One } from "measurand";
import { grad, jacobian, jit, tensor, vmap } from "measurand/jax";
import { matmul } from "measurand/linalg";
import { sum } from "measurand/math";
import { createRandom } from "measurand/random";
import { describe, expect, test } from "vitest";
import { seen } from "./near.js";

const contracted = (a, b) => sum(a.mul(b), { axis: 0 });
const roughness = (w, x) => sum(vmap(grad((row) => sum(matmul(row, w).pow(2))))(x).pow(2));

describe.each([
  ["eager", (f) => f],
  ["compiled", jit],
])("%s", (_, mode) => {
  test.each([
    ["a gradient through vmap and matmul", grad(roughness), [8, 8], [8, 8]],
    ["a sum of products with four axes", contracted, [8, 8, 8, 1], [1, 1, 8, 8]],
    ["vmap over a compiled sum", vmap(jit(contracted), { inAxes: [0, null] }), [8, 8, 8, 1], [1, 8, 8]],
    ["vmap over matrices", vmap(matmul, { inAxes: [0, null] }), [8, 4, 8], [8, 8]],
    ["a matrix by vectors", vmap(matmul, { inAxes: [null, 0] }), [4, 8], [8, 8]],
  ])("%s", async (_, f, ...shapes) => {
    const random = createRandom(1);
    const inputs = shapes.map((shape) => random.normal(0, 1, { shape }));
    const run = (precision) => seen(mode(f)(...inputs.map((x) => tensor(x, { precision }))));
    const [single, double] = [await run("float32"), await run("float64")];
    const error = Math.hypot(...single.values.map((x, index) => x - double.values[index]));
    expect(error / Math.hypot(...double.values)).toBeLessThan(1e-5);
  });
});

test.each([grad, jacobian])("a derivative through a change of precision is refused by name", (differentiate) => {
  const narrowed = (x) => sum(tensor(x, { precision: "float32" }));
  expect(() => differentiate(narrowed)(One(new Float64Array(100)))).toThrow("through a change of precision");
});
