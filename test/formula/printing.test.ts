import { inspect } from "node:util";
import { One } from "measurand";
import { expect, test } from "vitest";
import { parseFormula } from "../../src/formula/parser.js";
import { toText } from "../../src/formula/text.js";
import { loose, pure } from "./loose.js";
import { OTHER_FORMS, randomFormulas, SIMD_FORMS } from "./random-formulas.js";

const { raw } = String;

test("a formula prints as it was written", () => {
  const f = pure("x ** 2");
  expect([`${f}`, inspect(f)]).toEqual(["x ** 2", 'formula("x ** 2")']);
});

test("printed text reads back as the same tree", () => {
  const read = (text: string) => parseFormula(text, (name) => name.length === 1).expression;
  for (const text of randomFormulas(4, 100, [
    ...SIMD_FORMS.filter((form) => form !== "-#"),
    ...OTHER_FORMS.slice(0, 3),
    "-(2*#)",
  ])) {
    expect(read(toText(read(text)))).toEqual(read(text));
  }
});

test.each([
  ["x*y^2/2", raw`\frac{x \, y^{2}}{2}`],
  ["x - (y + z)", raw`x - \left(y + z\right)`],
  ["(-x + y)/z", raw`\frac{-x + y}{z}`],
  ["-x/y", raw`-\frac{x}{y}`],
  ["(x + 1)*-y", raw`\left(x + 1\right) \, \left(-y\right)`],
  ["2*3*pi", raw`2 \cdot 3 \, \pi`],
  ["(x/y)^-2", raw`\left(\frac{x}{y}\right)^{-2}`],
  ["(x^y)^z", raw`\left(x^{y}\right)^{z}`],
  ["1.5e-9*x", raw`1.5 \times 10^{-9} \, x`],
  ["sqrt(abs(x)) + cbrt(y)", raw`\sqrt{\left|x\right|} + \sqrt[3]{y}`],
  ["log10(x)", raw`\log_{10}\left(x\right)`],
  ["asin(x)", raw`\arcsin\left(x\right)`],
  ["floor(x)", raw`\left\lfloor x\right\rfloor`],
  ["hypot(x, y)", raw`\operatorname{hypot}\left(x, y\right)`],
])("%s in LaTeX", (text, latex) => expect(pure(text).toLatex()).toBe(latex));

test.each([
  ["k_B", "k_{B}"],
  ["theta1", raw`\theta_{1}`],
  ["ω_max", raw`\omega_{\mathrm{max}}`],
  ["mass", raw`\mathrm{mass}`],
  ["input", raw`\mathrm{input}`],
  ["__proto__", raw`\mathrm{\_\_proto\_\_}`],
  ["a_b_c", raw`a_{\mathrm{b\_c}}`],
  ["質量", raw`\text{質量}`],
])("the name %s in LaTeX", (name, latex) => expect(loose(name, { [name]: One }).toLatex()).toBe(latex));
