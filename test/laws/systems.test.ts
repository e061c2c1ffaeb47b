import fc from "fast-check";
import { expect } from "vitest";
import { arbitraryQuantity, arbitraryUnitSystem, matchers } from "../../src/testing/index.js";
import { alike, law, quantity } from "./law.js";

expect.extend(matchers);

const system = arbitraryUnitSystem();

law("a system changes no quantity", fc.tuple(system, quantity), ([units, q]) => {
  expect(units.express(q)).toBeCloseToQuantity(q, 1e-15);
});

law("a system has one unit for a dimension", fc.tuple(system, alike), ([units, [a, b]]) => {
  expect(units.express(a).unit(1).in(units.express(b).unit)).toBe(1);
});

law("expressing twice is expressing once", fc.tuple(system, quantity), ([units, q]) => {
  expect(String(units.express(units.express(q)))).toBe(String(units.express(q)));
});

// The atomic units rest on separately rounded constants, which agree to nine digits.
law(
  "a system is coherent: magnitudes multiply",
  fc.tuple(system, arbitraryQuantity(), arbitraryQuantity()),
  ([units, a, b]) => {
    const product = units.express(a).mag * units.express(b).mag;
    expect(units.express(a.mul(b)).mag).toBeCloseToQuantity(product, String(units) === "atomic" ? 1e-8 : 1e-13);
  },
);
