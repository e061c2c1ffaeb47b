import fc from "fast-check";
import { expect } from "vitest";
import type { Quantity } from "../../src/index.js";
import { matchers } from "../../src/testing/index.js";
import { alike, law, quantity } from "./law.js";

expect.extend(matchers);

const ROUNDING = 1e-14;

/** How far rounding may move a sum of these terms, which may cancel. */
const slack = (...terms: Quantity[]) =>
  terms
    .map((term) => term.abs())
    .reduce((a, b) => a.add(b))
    .mul(ROUNDING);

law("addition commutes", alike, ([a, b]) => expect(a.add(b)).toBeCloseToQuantity(b.add(a), slack(a, b)));

law("addition associates", alike, ([a, b, c]) => {
  expect(a.add(b).add(c)).toBeCloseToQuantity(a.add(b.add(c)), slack(a, b, c));
});

law("subtraction undoes addition", alike, ([a, b]) => expect(a.add(b).sub(b)).toBeCloseToQuantity(a, slack(a, b)));

law("multiplication commutes", fc.tuple(quantity, quantity), ([a, b]) => {
  expect(a.mul(b)).toBeCloseToQuantity(b.mul(a), ROUNDING);
});

law("multiplication associates", fc.tuple(quantity, quantity, quantity), ([a, b, c]) => {
  expect(a.mul(b).mul(c)).toBeCloseToQuantity(a.mul(b.mul(c)), ROUNDING);
});

law(
  "division undoes multiplication",
  fc.tuple(
    quantity,
    quantity.filter((q) => q.mag !== 0),
  ),
  ([a, b]) => {
    expect(a.mul(b).div(b)).toBeCloseToQuantity(a, ROUNDING);
  },
);

law("multiplication distributes over addition", fc.tuple(quantity, alike), ([k, [a, b]]) => {
  expect(k.mul(a.add(b))).toBeCloseToQuantity(k.mul(a).add(k.mul(b)), slack(k.mul(a), k.mul(b)));
});

law("the root of a square is the size", quantity, (a) =>
  expect(a.mul(a).sqrt()).toBeCloseToQuantity(a.abs(), ROUNDING),
);
