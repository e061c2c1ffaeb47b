import { join } from "node:path";
import { buildSync } from "esbuild";
import { beforeAll, expect, test } from "vitest";
import { evaluate, install, pack, temporaryFolder } from "./consumer.js";

const folder = temporaryFolder();
const project = join(folder, "project");

const example = `
  import { Hour, Kilogram, Kilometer, Meter, Second } from "measurand";
  const v = Meter(100).div(Second(8));
  const kmh = Kilometer.div(Hour);
  try {
    v.add(Kilogram(1));
  } catch (error) {
    console.log(JSON.stringify([v.to(kmh).mag, v.in(kmh), error.name, error.message]));
  }`;

function bundle(contents: string, minify: boolean): string {
  const stdin = { contents, resolveDir: project };
  return buildSync({ stdin, bundle: true, format: "esm", minify, write: false }).outputFiles[0]?.text ?? "";
}

/** The names of the units that a bundle of `program` defines. */
function unitsIn(program: string): string[] {
  const listing = `
    import * as all from "measurand";
    console.log(JSON.stringify(Object.keys(all).filter((name) => typeof all[name] === "function" && all[name].symbol)));`;
  const assigned = new Set(bundle(program, false).match(/\b[A-Z]\w*?(?=\d* = )/g));
  return (evaluate(project, "units.mjs", listing) as string[]).filter((name) => assigned.has(name));
}

beforeAll(() => install(project, pack(folder)));

test("the first example runs once it is bundled and minified", () => {
  expect(evaluate(project, "bundle.mjs", bundle(example, true))).toEqual([
    45,
    45,
    "DimensionMismatchError",
    // A dimension has its name only if the bundle holds it, and this one does not import Velocity.
    "Cannot add: expected length/time (m/s), got mass (kg)",
  ]);
});

test("its bundle holds only the units that it imports", () => {
  expect(unitsIn(example)).toEqual(["Hour", "Kilogram", "Kilometer", "Meter", "Second"]);
});

test("only a program that reads text bundles the spellings", () => {
  const spelling = "nautical league";
  expect(bundle('import { unit } from "measurand"; console.log(unit("m"));', true)).toContain(spelling);
  expect(bundle(example, true)).not.toContain(spelling);
  expect(bundle(example, true)).not.toContain("Unknown option");
});

test("a constant and a function bring in only the units that they need", () => {
  const program = `
    import { speedOfLight } from "measurand/constants";
    import { sqrt } from "measurand/math";
    console.log(sqrt(speedOfLight));`;
  expect(unitsIn(program)).toEqual(["Meter", "MeterPerSecond", "Second"]);
});
