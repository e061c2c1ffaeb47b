/** The formulas of the Feynman Lectures, as the reference data spells them, in generated `.qts` files. */
import { beforeAll, describe, expect, test } from "vitest";
import { temporaryFolder } from "../package/consumer.js";
import { hasShared, readShared } from "../support/shared.js";
import { check, type Diagnostic, execute, linkPackage } from "./project.js";

type Reading = [value: number, unit: string];

interface Row {
  id: string;
  formula: string;
  inputs: Record<string, Reading>;
  result: Reading;
}

const folder = temporaryFolder();
const rows: Row[] = hasShared ? readShared("feynman.json") : [];
const readings = rows.flatMap(({ inputs, result }) => [...Object.values(inputs), result]);
const units = [...new Set(["rad", ...readings.map(([, unit]) => unit)])];
const NAMES: Record<string, string> = {
  kg: "Kilogram",
  m: "Meter",
  s: "Second",
  A: "Ampere",
  K: "Kelvin",
  1: "One",
  rad: "Radian",
};

/** "kg*m^2" as code, given the code for each base unit. */
const spell = (unit: string, base: (name: string) => string) =>
  unit
    .split("*")
    .map((term) => term.split("^"))
    .map(([symbol = "", exponent = 1]) => `${base(NAMES[symbol] ?? symbol)} ** ${exponent}`)
    .join(" * ");

const tiers = [
  {
    tier: "quantities",
    imports: 'import * as lib from "measurand"; import { asin, cos, exp, ln, sin, sqrt, tanh } from "measurand/math";',
    base: (name: string) => `lib.${name}`,
    times: (value: number, unit: string) => `${unit}(${value})`,
    read: "result.mag",
  },
  {
    tier: "branded",
    imports: 'import * as lib from "measurand/branded"; const { asin, cos, exp, ln, sin, sqrt, tanh } = lib;',
    base: (name: string) => `lib.${name}(1)`,
    times: (value: number, unit: string) => `${value} * ${unit}`,
    read: "result",
  },
];

/** JavaScript has no `-x ** 2`, which in the data means `-(x ** 2)`. */
const asCode = (formula: string) => formula.replaceAll("arcsin", "asin").replaceAll("(-", "(-1*").replace(/^-/, "-1*");

describe.skipIf(!hasShared).each(tiers)("$tier", ({ tier, imports, base, times, read }) => {
  const make = ([value, unit]: Reading) => times(value, `unit${units.indexOf(unit)}`);

  /** One line for each row, after one of imports. */
  function program(mistake: (formula: string) => string): string {
    const lines = rows.map(({ formula, inputs, result: [value, unit] }) => {
      const given = Object.entries(inputs).map(([name, reading]) => `const ${name} = ${make(reading)};`);
      const declared = make([value, formula.startsWith("arcsin") ? "rad" : unit]);
      return `(() => { ${given.join(" ")} const declared = ${declared}, result = ${mistake(asCode(formula))}; same(result, declared); console.log(${read}); })();`;
    });
    const same = "const same = <T,>(_result: NoInfer<T>, _declared: T) => {};";
    const definitions = units.map((unit, index) => `const unit${index} = ${spell(unit, base)};`).join(" ");
    return [`${imports} const pi = Math.PI; ${same} ${definitions}`, ...lines].join("\n");
  }

  let diagnostics: Diagnostic[];
  const linesRefused = (name: string) =>
    new Set(diagnostics.filter(({ file }) => file === name).map(({ line }) => line));

  beforeAll(() => {
    linkPackage(`${folder}/${tier}`);
    diagnostics = check(`${folder}/${tier}`, {
      "right.qts": program((formula) => formula),
      "factor.qts": program((formula) => `(${formula}) * lib.Second(1)`),
      "term.qts": program((formula) => `${formula} + lib.Mole(1)`),
    });
  });

  test("tsc infers all 100 declared results", () => {
    expect(rows).toHaveLength(100);
    expect(diagnostics.filter(({ file }) => file === "right.qts")).toEqual([]);
  });

  test.each(["factor", "term"])("each fails to compile with a wrong %s", (name) => {
    expect([...linesRefused(`${name}.qts`)]).toEqual(rows.map((_, index) => index + 2));
  });

  test("the values agree to 1e-12", async () => {
    const values = (await execute(`${folder}/${tier}`, "right.qts")).split("\n").map(Number);
    const agrees = ({ result }: Row, index: number) => Math.abs(Number(values[index]) / result[0] - 1) < 1e-12;
    expect(rows.filter((row, index) => !agrees(row, index))).toEqual([]);
  });
});
