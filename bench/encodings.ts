/**
 * Three ways to carry a dimension in a type, on the program of the `types` section. Each sketch in encodings/ has
 * nine axes, halves and thirds, and named results. None has units, kinds, points, arrays or readable refusals.
 */
import { readFileSync } from "node:fs";
import { checkCosts, printCosts } from "./check-cost.js";
import { AXES, factors, measurandDialect, productsProgram, signature } from "./products.js";

interface Sketch {
  readonly title: string;
  readonly file: string;
  /** The type that stands for a dimension. */
  readonly dimension: (exponents: readonly number[]) => string;
  /** The dimension's key in the table of names. */
  readonly key: (exponents: readonly number[]) => string;
  readonly tables?: string;
}

const sixths = (exponents: readonly number[]) => exponents.map((exponent) => exponent * 6);
const commaKey = (exponents: readonly number[]) => sixths(exponents).join();

/** Whole exponents to ±24, but fractions only to ±4: a table grows as the square of its range. */
function arithmeticTables(): string {
  const range = Array.from({ length: 289 }, (_, index) => index - 144).filter((e) => e % 6 === 0 || Math.abs(e) < 24);
  const row = (result: (e: number) => number) =>
    `{ ${range.flatMap((e) => (range.includes(result(e)) ? `"${e}": ${result(e)};` : [])).join(" ")} }`;
  return `
    interface Sums { ${range.map((a) => `"${a}": ${row((b) => a + b)};`).join("\n")} }
    interface Negatives ${row((e) => -e)}
    interface Shares { 2: ${row((e) => e / 2)}; 3: ${row((e) => e / 3)} }`;
}

const sketches: readonly Sketch[] = [
  {
    title: "signature strings (ours)",
    file: "signature",
    key: signature,
    dimension: (exponents) => `"${signature(exponents)}"`,
  },
  {
    title: "tuple, lookup table",
    file: "lookup-table",
    key: commaKey,
    dimension: (exponents) => `[${sixths(exponents)}]`,
    tables: arithmeticTables(),
  },
  {
    title: "object, tuple lengths",
    file: "tuple-length",
    key: commaKey,
    dimension: (exponents) => `{ ${sixths(exponents).map((e, axis) => `${AXES[axis]}: ${e}`)} }`,
  },
];

/** A sketch and its units, as declaration files: the form in which a package ships them. */
function library({ file, dimension, key, tables = "" }: Sketch): [string, string][] {
  const units = [
    `import type { Quantity } from "./${file}.js";`,
    "export type { Quantity };",
    ...factors.map(({ name, exponents }) => `export interface ${name} extends Quantity<${dimension(exponents)}> {}`),
    ...factors.map(({ name }) => `export function ${name}(magnitude: number): ${name};`),
    `declare module "./${file}.js" {`,
    `interface Names { ${factors.map(({ name, exponents }) => `"${key(exponents)}": ${name};`).join(" ")} }`,
    `${tables} }`,
  ];
  return [
    [`${file}.d.ts`, readFileSync(new URL(`encodings/${file}.ts`, import.meta.url), "utf8")],
    [`${file}-units.d.ts`, units.join("\n")],
  ];
}

function program({ file, dimension }: Sketch): string {
  const type = (exponents: readonly number[]) => `library.Quantity<${dimension(exponents)}>`;
  return `${productsProgram({ ...measurandDialect, module: `./${file}-units.js`, type }, "declared")}
    export const halves: typeof aHertz = aHertz.root(2).mul(aHertz.root(2));
    export const thirds: typeof aMeter = aMeter.root(3).mul(aMeter.root(3)).mul(aMeter.root(3));`;
}

export function run(): void {
  const programs = {
    ...Object.fromEntries(sketches.map((sketch) => [sketch.title, program(sketch)])),
    "measurand in full": productsProgram(measurandDialect, "declared"),
  };
  const costs = checkCosts(programs, Object.fromEntries(sketches.flatMap(library)));
  printCosts("encodings: tsc on 1,000 four-factor products, results declared", costs);
}
