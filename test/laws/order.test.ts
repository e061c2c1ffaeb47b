import { expect } from "vitest";
import { alike, law } from "./law.js";

law("exactly one of less, equal and greater holds", alike, ([a, b]) => {
  for (const other of [b, a.to(b.unit)])
    expect([a.lt(other), a.eq(other), a.gt(other)].filter(Boolean)).toHaveLength(1);
});

law("order is antisymmetric", alike, ([a, b]) => {
  for (const other of [b, a.to(b.unit)]) expect(a.compare(other) + other.compare(a)).toBe(0);
});

law("order is transitive", alike, (quantities) => {
  const [least, , greatest] = [...quantities].sort((a, b) => a.compare(b));
  expect(quantities.every((q) => least?.lte(q) && greatest?.gte(q))).toBe(true);
});

law("order is that of the magnitudes in any one unit", alike, ([a, b, c]) => {
  if (!a.closeTo(b, 1e-14)) expect(a.compare(b)).toBe(Math.sign(a.in(c.unit) - b.in(c.unit)));
});

law("negation reverses order", alike, ([a, b]) => expect(a.neg().compare(b.neg())).toBe(b.compare(a)));
