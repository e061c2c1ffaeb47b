import { expect, test } from "vitest";
import { bundleSource } from "../support/bundle-source.js";

const using = (names) => bundleSource(`import { ${names} } from "./index.ts"; console.log(${names});`);

test("a system brings its own units, and neither the others' nor the text catalogue", () => {
  const bundle = using("galactic");
  expect(bundle).toContain("M_sun");
  expect(bundle).not.toContain("Dyne");
  expect(bundle).not.toContain("furlong");
  expect(using("parse")).toContain("furlong");
});

test("a program with no system bundles none of this", () => {
  expect(using("Meter")).not.toMatch(/Basis|Equivalence|Parsec/);
});
