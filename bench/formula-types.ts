/** What it costs the compiler to read a hundred formulas. */
import { hasShared, readShared } from "../test/support/shared.js";
import { checkCosts, printCosts } from "./check-cost.js";
import { seeded } from "./random.js";
import { printBudget } from "./report.js";

/** A formula's text, and the unit of each of its parameters. */
interface Law {
  readonly text: string;
  readonly units: Readonly<Record<string, string>>;
}

function feynmanLaws(): Law[] {
  const rows: { formula: string; inputs: Record<string, [number, string]> }[] = readShared("feynman.json");
  return rows.map(({ formula, inputs }) => ({
    text: formula,
    units: Object.fromEntries(Object.entries(inputs).map(([name, [, unit]]) => [name, unit])),
  }));
}

const UNITS = ["m", "kg", "s", "K", "s*A", "m*s^-1", "kg*m*s^-2", "kg*m^2*s^-2", "kg*s^-2*A^-1", "kg*m^2*s^-1"];

/** Consistent whatever the units, so long as `x` and `x0` share one. */
const SHAPES = [
  "a*b/sqrt(1-x**2/x0**2)",
  "a*(x-x0)/(4*pi*b**2)",
  "a/(b*(exp(x/x0)-1))",
  "1/2*a*(x**2+x0**2)/b",
  "a*cos(x/x0)*sqrt(x*x0)/b",
];

function seededLaws(): Law[] {
  const random = seeded(1964);
  const pick = (choices: readonly string[]) => choices[Math.floor(random() * choices.length)] ?? "";
  return Array.from({ length: 100 }, (_, i) => {
    const shared = pick(UNITS);
    // Each has names of its own, so that tsc cannot reuse its reading of another.
    const text = pick(SHAPES).replace(/\b(a|b|x|x0)\b/g, `$1_${i}`);
    return {
      text,
      units: { [`a_${i}`]: pick(UNITS), [`b_${i}`]: pick(UNITS), [`x_${i}`]: shared, [`x0_${i}`]: shared },
    };
  });
}

function program(laws: readonly Law[], define: (text: string, declarations: string) => string): string {
  const definitions = laws.map(({ text, units }, i) => {
    const declarations = Object.entries(units).map(([name, unit]) => `${name}: unit("${unit}")`);
    return `export const law${i} = ${define(text, `{ ${declarations.join(", ")} }`)};`;
  });
  return ['import { formula, unit } from "measurand";', ...definitions].join("\n");
}

export function run(): void {
  const laws = hasShared ? feynmanLaws() : seededLaws();
  const costs = checkCosts({
    "units alone": program(laws, (_, declarations) => declarations),
    formulas: program(laws, (text, declarations) => `formula("${text}", ${declarations})`),
  });
  printCosts(`formula-types: tsc 5.9 on ${laws.length} ${hasShared ? "Feynman" : "seeded"} formulas`, costs);
  printBudget("time added, s", costs.formulas.totalSeconds - costs["units alone"].totalSeconds, "≤", 3);
}
