import { One } from "measurand";
import { dispose, grad, jit, residualLoss, tensor } from "measurand/jax";
import { sum } from "measurand/math";
import { createRandom } from "measurand/random";
import { expect, test } from "vitest";
import { startAdam, stepAdam } from "../../examples/learning/adam.js";
import { Bfgs } from "../../examples/learning/bfgs.js";
import { applyNetwork, createNetwork } from "../../examples/learning/network.js";
import { weightsOf, withWeights } from "../../examples/learning/weights.js";

const values = async (x) => [...(await x.toQuantity()).mag];
const layer = (weights, biases) => ({ weights: tensor(One(weights)), biases: tensor(One(biases)) });

test("a network has a tanh between its layers, and takes one sample or many", async () => {
  const network = [layer([[1, 2]], [0, -1]), layer([[3], [4]], [5])];
  const expected = (x) => expect.closeTo(3 * Math.tanh(x) + 4 * Math.tanh(2 * x - 1) + 5, 13);
  expect(await values(applyNetwork(network, tensor(One([0.3]))))).toEqual([expected(0.3)]);
  expect(await values(applyNetwork(network, tensor(One([[0.3], [-2]]))))).toEqual([expected(0.3), expected(-2)]);
});

test("a seed fixes the weights, whose variance is Glorot's", async () => {
  const draw = (seed) => values(createNetwork([60, 140], createRandom(seed))[0].weights);
  const weights = await draw(1);
  expect(await draw(1)).toEqual(weights);
  expect(await draw(2)).not.toEqual(weights);
  expect(weights.reduce((total, w) => total + w * w, 0) / weights.length).toBeCloseTo(2 / 200, 3);
});

test.each([[[3]], [[2, 0, 1]], [[2, 1.5]]])("the widths %j are refused", (widths) =>
  expect(() => createNetwork(widths, createRandom(1))).toThrow("two or more widths"),
);

test("Adam takes the steps of the paper's algorithm", async () => {
  let adam = startAdam([layer([[2]], [0])]);
  let [w, m, v] = [2, 0, 0];
  for (let t = 1; t <= 5; t++) {
    adam = stepAdam(adam, grad(([{ weights }]) => sum(weights.pow(4)))(adam.network), 0.3);
    m = 0.9 * m + 0.1 * 4 * w ** 3;
    v = 0.999 * v + 0.001 * (4 * w ** 3) ** 2;
    w -= (0.3 * (m / (1 - 0.9 ** t))) / (Math.sqrt(v / (1 - 0.999 ** t)) + 1e-8);
  }
  expect(await values(adam.network[0].weights)).toEqual([expect.closeTo(w, 6)]);
});

test("compiled steps of Adam learn exclusive or, and stay in float32", async () => {
  const single = (rows) => tensor(One(rows), { precision: "float32" });
  const [inputs, outputs] = [single([0, 1, 2, 3].map((n) => [n >> 1, n & 1])), single([[0], [1], [1], [0]])];
  const loss = (network) => residualLoss(applyNetwork(network, inputs), outputs);
  const step = jit((adam, rate) => stepAdam(adam, grad(loss)(adam.network), rate));
  let adam = startAdam(createNetwork([2, 6, 1], createRandom(1)));
  for (let count = 0; count < 80; count++) {
    const next = step(adam, One(0.1));
    dispose(adam);
    adam = next;
  }
  const learned = applyNetwork(adam.network, inputs);
  expect(String(learned.mag)).toBe("float32[4, 1]");
  expect(await values(learned)).toEqual([0, 1, 1, 0].map((bit) => expect.closeTo(bit, 1)));
});

test("a network's weights come out as one list, and go back in", async () => {
  const network = withWeights(createNetwork([1, 2, 1], createRandom(1)), Float64Array.of(1, 2, 3, 4, 5, 6, 7));
  expect(network.map(({ weights, biases }) => `${weights} ${biases}`)).toEqual(["[[1, 2]] [3, 4]", "[[5], [6]] [7]"]);
  expect([...(await weightsOf(network))]).toEqual([1, 2, 3, 4, 5, 6, 7]);
});

async function descent(objective, ...start) {
  const points = [];
  for await (const { point } of new Bfgs(start.length).descend(objective, Float64Array.from(start))) {
    if (points.push([...point]) === 60) break;
  }
  return points.at(-1);
}

test("BFGS finds the bottom of Rosenbrock's valley in 60 steps", async () => {
  const valley = ([x, y]) => ({
    value: (1 - x) ** 2 + 100 * (y - x * x) ** 2,
    gradient: Float64Array.of(-2 * (1 - x) - 400 * x * (y - x * x), 200 * (y - x * x)),
  });
  expect(await descent(valley, -1.2, 1)).toEqual([expect.closeTo(1, 8), expect.closeTo(1, 8)]);
});

test("BFGS backs away from NaN, and refuses to start there", async () => {
  const bowl = ([x]) => ({ value: 50 * x - Math.log(x), gradient: Float64Array.of(50 - 1 / x) });
  expect(await descent(bowl, 1)).toEqual([expect.closeTo(0.02, 8)]);
  await expect(descent(bowl, -1)).rejects.toThrow("a value of NaN");
});
