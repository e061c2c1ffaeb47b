import fc from "fast-check";
import { expect } from "vitest";
import { One } from "../../src/index.js";
import { arbitraryDimension, matchers } from "../../src/testing/index.js";
import { law, unitOf } from "./law.js";

expect.extend(matchers);

const unit = arbitraryDimension().chain(unitOf);
const pair = fc.tuple(unit, unit);

law("products of units commute", pair, ([a, b]) => expect(a.mul(b).equals(b.mul(a))).toBe(true));

law("products of units associate", fc.tuple(unit, unit, unit), ([a, b, c]) => {
  expect(
    a
      .mul(b)
      .mul(c)
      .equals(a.mul(b.mul(c))),
  ).toBe(true);
});

law("a unit times its inverse is One", unit, (a) => expect(a.mul(a.pow(-1)).equals(One)).toBe(true));

law("a power of a product is the product of the powers", pair, ([a, b]) => {
  expect(
    a
      .mul(b)
      .pow(2)
      .equals(a.pow(2).mul(b.pow(2))),
  ).toBe(true);
});

law("exponents add in a product", pair, ([a, b]) => {
  const sums = { ...a.dimension.exponents };
  for (const [axis, exponent] of Object.entries(b.dimension.exponents)) sums[axis] = (sums[axis] ?? 0) + exponent;
  expect(a.mul(b).dimension.exponents).toEqual(Object.fromEntries(Object.entries(sums).filter(([, sum]) => sum)));
});

law("a quotient of quantities is in the quotient of their units", pair, ([a, b]) => {
  expect(a(6).div(b(2))).toBeCloseToQuantity(a.div(b)(3), 1e-14);
});
