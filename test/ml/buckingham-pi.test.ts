import fc from "fast-check";
import {
  Acceleration,
  Ampere,
  Angle,
  Celsius,
  Centipoise,
  createRegistry,
  DecibelMilliwatt,
  Density,
  Dimensionless,
  DynamicViscosity,
  Foot,
  Force,
  Hertz,
  InvalidArgumentError,
  Joule,
  Kelvin,
  Kilogram,
  Knot,
  Length,
  LimitError,
  Mass,
  Meter,
  NewtonMeter,
  Ohm,
  One,
  Second,
  Slug,
  Time,
  Velocity,
  Volt,
  Watt,
} from "measurand";
import { buckinghamPi } from "measurand/ml";
import { describe, expect, test } from "vitest";

const flow = { rho: Density, v: Velocity, l: Length, mu: DynamicViscosity };
const reynolds = { rho: 1, v: 1, l: 1, mu: -1 };

describe("the groups of the textbooks", () => {
  test("Reynolds, with its variables in their order", () => {
    expect(JSON.stringify(buckinghamPi(flow))).toBe('[{"rho":1,"v":1,"l":1,"mu":-1}]');
    expect(buckinghamPi({ mu: DynamicViscosity, l: Length, v: Velocity, rho: Density })).toStrictEqual([reynolds]);
  });

  test("a pendulum's period does not depend on its mass", () => {
    const groups = [{ t: 2, g: 1, l: -1 }];
    expect(buckinghamPi({ t: Time, l: Length, g: Acceleration })).toStrictEqual(groups);
    expect(buckinghamPi({ m: Mass, l: Length, g: Acceleration, t: Time })).toStrictEqual(groups);
  });

  test("Taylor's blast wave", () => {
    const groups = buckinghamPi({ r: Length, e: Joule, t: Time, rho: Density });
    expect(groups).toEqual([{ r: 5, rho: 1, e: -1, t: -2 }]);
  });

  test("Stokes' drag and Reynolds", () => {
    expect(buckinghamPi({ f: Force, ...flow })).toEqual([{ mu: 1, v: 1, l: 1, f: -1 }, reynolds]);
  });

  test("Nusselt and Prandtl are among those of convection", () => {
    const h = Watt.div(Meter.pow(2)).div(Kelvin);
    const groups = buckinghamPi({ ...flow, h, k: h.mul(Meter), cp: Joule.div(Kilogram).div(Kelvin) });
    expect(groups).toEqual([reynolds, { h: 1, l: 1, k: -1 }, { cp: 1, mu: 1, k: -1 }]);
  });
});

test("where the exponents sum to zero, the first is positive", () => {
  expect(buckinghamPi({ v: Velocity, g: Acceleration, l: Length })).toEqual([{ v: 2, g: -1, l: -1 }]);
  expect(buckinghamPi({ g: Acceleration, v: Velocity, l: Length })).toEqual([{ v: -2, g: 1, l: 1 }]);
});

test("units, quantities, points, levels and kinds count by their exponents", () => {
  const given = { rho: Slug.div(Foot.pow(3)), v: Knot([1, 2]), l: Foot("3"), mu: Centipoise };
  expect(buckinghamPi(given)).toEqual([reynolds]);
  expect(buckinghamPi({ a: Celsius(3), b: Kelvin })).toEqual([{ a: 1, b: -1 }]);
  expect(buckinghamPi({ a: DecibelMilliwatt, b: Watt })).toEqual([{ a: 1, b: -1 }]);
  expect(buckinghamPi({ a: Joule, b: NewtonMeter })).toEqual([{ a: 1, b: -1 }]);
});

test("a pure number is a group, and an angle is none", () => {
  expect(buckinghamPi({ a: Dimensionless, b: 2, c: Angle })).toEqual([{ a: 1 }, { b: 1 }]);
  expect(buckinghamPi({ l: Length, t: Time })).toEqual([]);
  expect(buckinghamPi({})).toEqual([]);
});

test("rational exponents: Johnson noise is √(4 kT R)", () => {
  expect(buckinghamPi({ e: Volt.div(Hertz.pow(1, 2)), kT: Joule, r: Ohm })).toEqual([{ e: 2, kT: -1, r: -1 }]);
  expect(buckinghamPi({ a: Meter.pow(1, 3), b: Meter.pow(1, 4) })).toEqual([{ a: -3, b: 4 }]);
});

test("own base dimensions: the economic order quantity is √(2 D K / h)", () => {
  const shop = createRegistry();
  const [coin, crate] = [shop.defineDimension("coinage", "cn").unit, shop.defineDimension("stock", "crt").unit];
  const groups = buckinghamPi({ q: crate, d: crate.div(Second), k: coin, h: coin.div(crate).div(Second) });
  expect(groups).toEqual([{ q: 2, h: 1, d: -1, k: -1 }]);
});

test("any name is a name", () => {
  const [group] = buckinghamPi({ ["__proto__"]: Length, constructor: Length });
  expect(JSON.stringify(group)).toBe('{"__proto__":1,"constructor":-1}');
});

/** By cofactors, which is exact for small whole numbers. */
function determinant([first, ...rest]) {
  const minor = (j) => determinant(rest.map((row) => row.filter((_, i) => i !== j)));
  return first ? first.reduce((sum, x, j) => (x ? sum + (-1) ** j * x * minor(j) : sum), 0) : 1;
}
const subsets = (items, size) =>
  size ? items.flatMap((item, i) => subsets(items.slice(i + 1), size - 1).map((rest) => [item, ...rest])) : [[]];
const minors = (rows, width) =>
  subsets([...Array(width).keys()], rows.length).map((some) => determinant(rows.map((row) => some.map((j) => row[j]))));
const gcd = (a, b) => (b ? gcd(b, a % b) : Math.abs(a));
const dot = (a, b) => a.reduce((sum, x, i) => sum + x * b[i], 0);

test("the groups are dimensionless, make up every whole group, and cannot shorten one another", () => {
  const bases = [Kilogram, Meter, Second, Ampere];
  const halves = fc.array(fc.integer({ min: -4, max: 4 }), { minLength: 4, maxLength: 4 });
  const property = fc.property(fc.array(halves, { minLength: 1, maxLength: 7, size: "max" }), (variables) => {
    const units = variables.map((powers) => powers.reduce((unit, power, i) => unit.mul(bases[i].pow(power, 2)), One));
    const groups = buckinghamPi({ ...units }).map((group) => units.map((_, i) => group[i] ?? 0));
    const equations = bases.map((_, axis) => variables.map((powers) => powers[axis]));
    const hasRank = (size) => subsets(equations, size).some((rows) => minors(rows, units.length).some(Boolean));
    expect(groups).toHaveLength(units.length - [4, 3, 2, 1, 0].find(hasRank));
    // A common factor of the largest minors would be the number of whole groups for each that these make up.
    expect(minors(groups, units.length).reduce(gcd, 0)).toBe(1);
    for (const group of groups) {
      expect(equations.filter((equation) => dot(equation, group))).toEqual([]);
      expect(groups.filter((by) => by !== group && 2 * Math.abs(dot(group, by)) > dot(by, by))).toEqual([]);
    }
  });
  fc.assert(property, { seed: 8, numRuns: 100 });
});

test("a short group is found where elimination gives long ones", () => {
  // 211 + 283 = 239 + 255, and no sum of fewer of these cancels.
  const twelfths = { a: 211, b: 239, c: 255, d: 283 };
  const units = Object.fromEntries(Object.entries(twelfths).map(([name, n]) => [name, Meter.pow(n, 12)]));
  expect(buckinghamPi(units)).toContainEqual({ a: 1, b: -1, c: -1, d: 1 });
});

test("limits", () => {
  expect(buckinghamPi({ ...Array(64).fill(Length) })).toHaveLength(63);
  expect(() => buckinghamPi({ ...Array(65).fill(Length) })).toThrow(LimitError);
  const lab = createRegistry();
  const own = [..."abcdefghijklmnopq"].map((letter) => lab.defineDimension(`axis${letter}`, `ax${letter}`).unit);
  expect(() => buckinghamPi({ ...own })).toThrow("over 17 base dimensions: the limit is 16");
  const chain = own.slice(0, 9).map((unit, i) => unit.pow(24).mul(own[i + 1].pow(1, 12)));
  const ends = { first: own[0], last: own[9] };
  expect(() => buckinghamPi({ ...chain, ...ends })).toThrow("an exponent would pass 2^53");
});

test.each([[[Length]], [new Map()], [Length], [Meter], [Meter(1)], [null], [{ l: "m" }], [{ l: [1] }], [{ l: null }]])(
  "bad variables are refused: %#",
  (given) => expect(() => buckinghamPi(given)).toThrow(InvalidArgumentError),
);
