import { expect, test } from "vitest";
import { bundleSource } from "../support/bundle-source.js";

const using = (name) => bundleSource(`import { ${name} } from "./constants/index.ts"; console.log(${name});`);

test("one constant brings no other, no table and no text catalogue", () => {
  const bundle = using("speedOfLight, uncertaintyOf");
  expect(bundle).toContain("299792458");
  expect(bundle).not.toMatch(/6\.62607015|Kelvin|muon|furlong/);
});

test("the table brings no text catalogue", () => {
  const bundle = using("codata");
  expect(bundle).toContain("muon");
  expect(bundle).not.toContain("furlong");
});
