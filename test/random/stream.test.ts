/** A seed's draws are promised never to change. No expected value here may be edited. */
import { One } from "measurand";
import { createRandom } from "measurand/random";
import { expect, test } from "vitest";

const three = { shape: 3 };
const digits = (values) => Array.from(values, (x: number) => (Number.isInteger(x) ? x : +x.toPrecision(13)));

// From NumPy 1.24: numpy.random.RandomState(42), and the call that is named.
test.each([
  [
    "uniform(2, 5, 3)",
    (random) => random.uniform(2, 5, three),
    [3.1236203565420873, 4.852142919229749, 4.195981825434215],
  ],
  [
    "normal(1, 2, 3)",
    (random) => random.normal(1, 2, three),
    [1.9934283060224653, 0.7234713976576307, 2.295377076201385],
  ],
  [
    "exponential(2, 3)",
    (random) => random.exponential(2, three),
    [0.9385361799537182, 6.020242861835042, 2.6334913870908987],
  ],
  ["poisson(4, 3)", (random) => random.poisson(4, three), [5, 4, 4]],
  ["poisson(1000, 3)", (random) => random.poisson(1000, three), [988, 1022, 963]],
  ["randint(-5, 100, 3)", (random) => random.integers(-5, 100, three), [97, 46, 87]],
  [
    "randint(0, 10**15, 3)",
    (random) => random.integers(0, 1e15, three),
    [523809042611635, 566644413142286, 473600017247252],
  ],
  ["choice([10, 20, 30], 3)", (random) => random.choice(One([10, 20, 30]), three), [30, 10, 30]],
  [
    "choice([10, 20, 30], 3, p=[0.5, 0.3, 0.2])",
    (random) => random.choice(One([10, 20, 30]), { ...three, weights: [5, 3, 2] }),
    [10, 30, 20],
  ],
  ["permutation([1, 2, 3, 4, 5])", (random) => random.shuffle(One([1, 2, 3, 4, 5])), [2, 5, 3, 1, 4]],
])("seed 42 gives NumPy's %s", (_, draw, expected) => {
  expect(digits(draw(createRandom(42)).mag)).toEqual(digits(expected));
});

test("seed 42 gives NumPy's permutation(10), and the largest seed its random_sample()", () => {
  expect([...createRandom(42).permutation(10)]).toEqual([8, 1, 5, 0, 7, 2, 9, 4, 3, 6]);
  expect(createRandom(2 ** 32 - 1).uniform(0, 1).mag).toBe(0.0976320289940138);
});

test("scalars follow the same stream as an array, and generators share nothing", () => {
  const [first, second] = [createRandom(7), createRandom(7)];
  const one = first.normal(0, 1).mag;
  expect([...second.normal(0, 1, three).mag]).toEqual([one, first.normal(0, 1).mag, first.normal(0, 1).mag]);
});

// NumPy has no such draws. These are a record of the first release; distributions.test.ts shows that they are right.
test("bounded draws stay as they were", () => {
  const random = createRandom(42);
  const draws = [
    random.normal(0, 1, { min: 3 }),
    random.normal(0, 1, { max: -1 }),
    random.normal(0, 1, { min: -0.5, max: 0.5 }),
    random.normal(0, 1, { min: -2 }),
    random.exponential(2, { min: 1, max: 2 }),
    random.poisson(1000, { min: 900 }),
    random.choice(One([1, 2, 3, 4]), { weights: [1, 2, 3, 4], replace: false }),
  ];
  expect(digits(draws.map(({ mag }) => mag)).join(" ")).toMatchInlineSnapshot(
    `"3.14208294521 -1.813793593151 -0.3439813595576 1.579212815507 1.01626469091 1075 4"`,
  );
});
