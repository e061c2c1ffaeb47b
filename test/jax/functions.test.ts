import { DecibelWatt, Degree, One, Watt } from "measurand";
import { grad, jacobian, jit, tensor, tidy, vmap } from "measurand/jax";
import * as everything from "measurand/math";
import { createRandom } from "measurand/random";
import { describe, expect, test } from "vitest";

const math = { ...everything };
const { abs, cos, cosh, exp, hypot, sin, sinh, sqrt, tanh } = Math;
const power = (p, f = (x) => x ** p) => [
  (x) => x.pow(p),
  f,
  (x) => (p * f(x)) / x,
  (x) => (p * (p - 1) * f(x)) / x / x,
];
const named = (name, ...slopes) => [math[name], Math[name], ...slopes];
const rest = (x) => (1 - x) * (1 + x);

/** Each is the function of tensors, then its value and first two derivatives as functions of numbers. */
const FUNCTIONS = {
  exp: named("exp", exp, exp),
  ln: [math.ln, Math.log, (x) => 1 / x, (x) => -(x ** -2)],
  log2: named("log2", (x) => Math.LOG2E / x),
  log10: named("log10", (x) => Math.LOG10E / x),
  sin: named("sin", cos, (x) => -sin(x)),
  cos: named("cos", (x) => -sin(x)),
  tan: named("tan", (x) => cos(x) ** -2),
  asin: named(
    "asin",
    (x) => rest(x) ** -0.5,
    (x) => x * rest(x) ** -1.5,
  ),
  acos: named("acos", (x) => -(rest(x) ** -0.5)),
  atan: named(
    "atan",
    (x) => 1 / (1 + x * x),
    (x) => (-2 * x) / (1 + x * x) ** 2,
  ),
  sinh: named("sinh", cosh, sinh),
  cosh: named("cosh", sinh),
  tanh: named(
    "tanh",
    (x) => cosh(x) ** -2,
    (x) => (-2 * tanh(x)) / cosh(x) ** 2,
  ),
  asinh: named("asinh", (x) => 1 / hypot(1, x)),
  acosh: named("acosh", (x) => 1 / sqrt(-rest(x))),
  atanh: named("atanh", (x) => 1 / rest(x)),
  abs: named("abs", Math.sign),
  floor: named("floor"),
  ceil: named("ceil"),
  trunc: named("trunc"),
  round: [math.round, (x) => Math.sign(x) * Math.round(abs(x)), () => 0],
  cbrt: power(1 / 3, Math.cbrt),
  "x^-3": power(-3),
  "x^1.5": power(1.5),
  "x^0.25": power(0.25).slice(0, 3),
};

const PRECISIONS = [
  { precision: "float64", Type: Float64Array, unit: 2 ** -52, least: 2 ** -1074, decades: 308, widestAngle: 2 ** 50 },
  { precision: "float32", Type: Float32Array, unit: 2 ** -23, least: 2 ** -149, decades: 38, widestAngle: 2 ** 22 },
];

const SPECIAL = [0, -0, 1, -1, Infinity, -Infinity, NaN, 0.5, -2.5, 5e-324, 1e-45, 3.4e38, 1.79e308];
const EDGES = [
  Math.PI,
  Math.PI / 2,
  0.49999999999999994,
  2 ** 52 + 1,
  2 ** 23 + 1,
  88.7,
  89.4,
  -103,
  709.7,
  710.4,
  -745,
];

/** Every list is of one length, so that each kernel compiles once. */
const COUNT = 400;

describe.each(PRECISIONS)("$precision", ({ precision, Type, unit, least, decades, widestAngle }) => {
  const random = createRandom(1);
  const between = (low, high) => random.uniform(low, high).mag;
  const signed = (x) => (between(-1, 1) < 0 ? -x : x);
  const list = (first, ...draws) =>
    Type.from({ length: COUNT }, (_, index) => first[index] ?? draws[index % draws.length]());
  const ordinary = () => signed(between(0.01, 4));
  const extreme = () => signed(10 ** between(-decades, decades));
  const nearOne = () => signed(1 + signed(10 ** between(-6, 0)));
  const wide = list([...SPECIAL, ...EDGES], ordinary, extreme, nearOne, () => between(-750, 750));
  const modest = list([], ordinary);

  const apply = async (f, ...lists) => (await tidy(() => f(...lists.map((xs) => tensor(One(xs))))).toQuantity()).mag;

  /**
   * The arguments at which `f` is more than `units` in the last place from `expected`, or from `floor` if that is greater.
   * Infinities, NaN and the sign of zero must match. Where `expected` gives nothing, anything will do.
   */
  async function misses(f, expected, lists, { units = 4, floor = 0 } = {}) {
    const found = await apply(f, ...lists);
    expect(found).toHaveLength(COUNT);
    return [...found].flatMap((got, index) => {
      const at = lists.map((xs) => xs[index]);
      const wanted = expected(...at);
      if (wanted === undefined || Object.is(got, Type.of(wanted)[0])) return [];
      const room = units * Math.max(Math.max(abs(wanted), floor) * unit, least);
      return abs(got - wanted) <= room && room < Infinity && (floor || wanted) ? [] : [{ at, got, wanted }];
    });
  }

  test.each(Object.entries(FUNCTIONS))("%s agrees with Math", async (name, [f, value]) => {
    const isCircular = ["sin", "cos", "tan"].includes(name);
    expect(await misses(f, (x) => (isCircular && abs(x) > widestAngle ? NaN : value(x)), [wide])).toEqual([]);
  });

  const where = (value, slope) => (x) => (Number.isFinite(value(x)) ? slope(x) : undefined);
  const ofOrder = (order) => Object.entries(FUNCTIONS).filter(([, forms]) => forms[order + 1]);
  // Only tanh has a formula for each precision.
  const worthChecking = ([name]) => precision === "float64" || name === "tanh";

  test.each(ofOrder(1).filter(worthChecking))("the slope of %s", async (_, [f, value, slope]) =>
    expect(await misses(jit(vmap(grad(f))), where(value, slope), [modest], { units: 8, floor: 1 })).toEqual([]),
  );

  test.each(ofOrder(2).filter(worthChecking))("the curvature of %s", async (_, [f, value, , curvature]) => {
    const second = jit(vmap(grad(grad(f))));
    expect(await misses(second, where(value, curvature), [modest], { units: 16, floor: 1 })).toEqual([]);
  });

  test("tanh keeps its curvature far into its tails", async () => {
    const second = jit(vmap(grad(grad(math.tanh))));
    const far = list([0, 9.9, -9.9, 50, -50, 1e30, -1e30], () => between(-20, 20));
    expect(await misses(second, FUNCTIONS.tanh[3], [far], { units: 8, floor: 1 })).toEqual([]);
  });

  test("forward mode gives a slope too", async () =>
    expect(await misses(jit(vmap(jacobian(math.exp))), exp, [modest])).toEqual([]));

  test("x^1.5 has its slope where its value underflows", async () => {
    const tiny = list([0], () => 10 ** between(-decades, -0.8 * decades));
    expect(await misses(jit(vmap(grad(FUNCTIONS["x^1.5"][0]))), (x) => 1.5 * sqrt(x), [tiny])).toEqual([]);
  });

  test.each(["ln", "sin"])("jit and vmap do not rearrange %s with the sum before it", async (name) => {
    const [f, value] = FUNCTIONS[name];
    const shifted = jit(vmap((x) => f(x.add(0.75))));
    expect(await misses(shifted, (x) => value(Type.of(x + 0.75)[0]), [modest])).toEqual([]);
  });

  const pairs = [SPECIAL.flatMap((x) => SPECIAL.map(() => x)), SPECIAL.flatMap(() => SPECIAL)];
  const widePairs = pairs.map((first) => list(first, ordinary, extreme));

  test.each(["atan2", "hypot", "min", "max"])("%s agrees with Math", async (name) =>
    expect(await misses(math[name], Math[name], widePairs)).toEqual([]),
  );

  test.each(["atan2", "max"])("%s of NaN and a constant infinity is NaN under jit", async (name) => {
    const f = jit((x) => math[name](x, One(Infinity)));
    expect(await misses(f, (x) => (Number.isNaN(x) ? NaN : undefined), [wide])).toEqual([]);
  });

  test("a remainder is exact, or NaN if the quotient is vast", async () => {
    const most = precision === "float64" ? 2 ** 100 : 2 ** 55;
    const expected = (a, b) => (abs(a / b) < most ? a % b : NaN);
    expect(await misses((a, b) => a.mod(b), expected, widePairs, { units: 0 })).toEqual([]);
  });

  test.each([
    ["atan2", math.atan2, (y, x) => -y / (x * x + y * y)],
    ["hypot", math.hypot, (a, b) => b / hypot(a, b)],
    ["mod", (a, b) => a.mod(b), (a, b) => -Math.trunc(a / b)],
  ])("the slope of %s by its second argument", async (_, f, slope) => {
    const lists = [modest, list([], ordinary)];
    expect(await misses(jit(vmap(grad(f, { argnums: 1 }))), slope, lists, { units: 8, floor: 1 })).toEqual([]);
  });

  test("degrees are exact where the answer is, after any number of turns", async () => {
    const at = (f, ...degrees) => apply((x) => f(x.mul(Degree(1))), Type.from(degrees));
    expect([...(await at(math.sin, 30, 180, -90, 360 * 2 ** 14 + 150))]).toEqual([0.5, 0, -1, 0.5]);
    expect([...(await at(math.cos, 60, 90, 180, 360 * 2 ** 40))]).toEqual([0.5, 0, -1, 1]);
    expect([...(await at(math.tan, 45, -45, 180, 225))]).toEqual([1, -1, 0, 1]);
  });

  test("a sine of degrees has its value and slope between those", async () => {
    const [f, degree, near] = [(x) => math.sin(x.mul(Degree(1))), Math.PI / 180, { units: 4, floor: 1 }];
    const angles = [list([], () => between(-180, 180))];
    expect(await misses(f, (x) => sin(x * degree), angles, near)).toEqual([]);
    expect(await misses(jit(vmap(grad(f))), (x) => degree * cos(x * degree), angles, near)).toEqual([]);
  });

  test("a level converts as a power of ten", async () => {
    const { mag } = await tensor(DecibelWatt(Type.of(0, 30, -Infinity, 5)))
      .to(Watt)
      .toQuantity();
    expect([...mag]).toEqual([1, 1000, 0, expect.closeTo(sqrt(10), precision === "float64" ? 14 : 6)]);
  });
});
