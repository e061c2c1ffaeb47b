/** Works out every constant of catalogue/constants-*.txt. The head of constants-codata.txt describes the format. */
import { readFileSync } from "node:fs";
import { Decimal } from "decimal.js";
import { valueOfFactor } from "../../src/core/factor.js";
import type { Terms } from "../../src/core/terms.js";
import { readProduct } from "../catalogue/expression.js";
import type { Catalogue, UnitEntry } from "../catalogue/model.js";

export interface ConstantEntry {
  /** The names that `codata` knows it by. */
  readonly names: readonly string[];
  readonly unit: Terms<UnitEntry>;
  readonly digits: string;
  readonly uncertainty: string;
  readonly exported: string | undefined;
  readonly doc: string;
}

interface Row {
  readonly unit: Terms<UnitEntry>;
  readonly columns: readonly string[];
}

interface Estimate {
  readonly value: Decimal;
  /** The standard uncertainty, as a fraction of the value. */
  readonly relative: Decimal;
}

const FILES = ["constants-codata.txt", "constants-iau.txt"];
const DIGITS = 40;
const Precise = Decimal.clone({ precision: 60 });

/** The root of x = n(1 − e⁻ˣ), by Newton's method. */
function wienRoot(n: number): Decimal {
  let x = new Precise(n);
  for (let step = 0; step < 8; step++) {
    const decay = x.neg().exp().mul(n);
    x = x.sub(x.sub(n).add(decay).div(Precise.sub(1, decay)));
  }
  return x;
}

const NUMBERS = new Map([
  ["pi", Precise.acos(-1)],
  ["wien3", wienRoot(3)],
  ["wien5", wienRoot(5)],
]);

function exactly(value: Decimal.Value): Estimate {
  return { value: new Precise(value), relative: new Precise(0) };
}

/** Reads "6.67430(15)e-11", or a plain number. */
function readConcise(text: string): Estimate {
  const [, digits, spread = "0", exponent = "0"] = /^(-?[\d.]+)(?:\((\d+)\))?(?:e(-?\d+))?$/.exec(text) ?? [];
  if (!digits) throw new Error(`"${text}" is no value of a constant`);
  const value = new Precise(`${digits}e${exponent}`);
  const lastPlace = Number(exponent) - (digits.split(".")[1]?.length ?? 0);
  return { value, relative: Precise.div(`${spread}e${lastPlace}`, value.abs()) };
}

function sizeOf(unit: Terms<UnitEntry>): Decimal {
  return unit.reduce((size, [{ factor }, twelfths]) => {
    const [numerator, denominator] = valueOfFactor(factor);
    return size.mul(Precise.div(`${numerator}`, `${denominator}`).pow(twelfths / 12));
  }, new Precise(1));
}

export function readConstants({ units }: Catalogue): ConstantEntry[] {
  const unitNamed = (name: string): UnitEntry => {
    const unit = units.find((entry) => entry.name === name);
    if (!unit) throw new Error(`no unit or constant is named ${name}`);
    return unit;
  };

  const rows = FILES.flatMap((file): Row[] => {
    let unit: Terms<UnitEntry> = [];
    const lines = readFileSync(new URL(`../../catalogue/${file}`, import.meta.url), "utf8").split(/\r?\n/);
    return lines.flatMap((line) => {
      const header = /^\[(.+)\]$/.exec(line)?.[1];
      if (header) unit = readProduct(header).map(([name, twelfths]) => [unitNamed(name), twelfths]);
      return header || /^\s*(#|$)/.test(line) ? [] : [{ unit, columns: line.split("|").map((text) => text.trim()) }];
    });
  });

  const lookUp = (name: string): Estimate => {
    const row = rows.find(({ columns }) => columns[2] === name);
    if (row) return inSI(row);
    return exactly(/^\d/.test(name) ? name : (NUMBERS.get(name) ?? sizeOf([[unitNamed(name), 12]])));
  };

  const inSI = ({ unit, columns: [, text = ""] }: Row): Estimate => {
    if (!text.startsWith("=")) {
      const { value, relative } = readConcise(text);
      return { value: value.mul(sizeOf(unit)), relative };
    }
    return readProduct(text.slice(1)).reduce((product, [name, twelfths]) => {
      const { value, relative } = lookUp(name);
      // Measured constants are correlated, so the uncertainty of a product of two is not ours to work out.
      if (!relative.isZero() && !product.relative.isZero()) throw new Error(`${text} has two measured constants`);
      return {
        value: product.value.mul(value.pow(twelfths / 12)),
        relative: product.relative.add(relative.mul(Math.abs(twelfths / 12))),
      };
    }, exactly(1));
  };

  return rows.map((row) => {
    const [names = "", , , exported, doc = ""] = row.columns;
    const estimate = inSI(row);
    const value = estimate.value.div(sizeOf(row.unit));
    return {
      names: names ? names.split("; ") : [],
      unit: row.unit,
      digits: `${value.toSignificantDigits(DIGITS)}`,
      uncertainty: `${value.abs().mul(estimate.relative).toSignificantDigits(2)}`,
      exported,
      doc,
    };
  });
}
