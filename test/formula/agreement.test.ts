/** The type checker and `formula` read the same text, and must give the same answers. */
import type { Quantity } from "measurand";
import { beforeAll, describe, expect, test } from "vitest";
import { seeded } from "../../bench/random.js";
import { FASTEST, VERSIONS } from "../support/compilers.js";
import { infer, run, type StaticVerdict } from "../types/verdicts.js";

const random = seeded(1687);
const pick = (choices: readonly string[]) => choices[Math.floor(random() * choices.length)] ?? "";
const usually = (common: readonly string[], rare: readonly string[]) => pick(random() < 0.95 ? common : rare);
const list = (text: string) => text.split("|");

const DECLARED: Readonly<Record<string, string>> = {
  x: "Meter",
  y_2: "Foot",
  t: "Second",
  m: "Kilogram",
  n: "One",
  p: "Percent",
  θ: "Degree",
  ω: "RadianPerSecond",
  E: "Joule",
  τ: "NewtonMeter",
  T: "Celsius",
  dT: "DeltaCelsius",
  P: "DecibelMilliwatt",
  c: "MeterPerSecond(3e8)",
  W: "Joule(2)",
  k: "2",
};

const NUMBERS = list("2|0.5|.5|1e-3|3|2.5E+2|10");
const BAD_ATOMS = list("z|e|constructor|__proto__|sin|log|2x|1e|1e+|.|1.2.3|x²|$|x y_2|()|(x|x)|x,t|pi(2)|x(2)|");
const EXPONENTS = list(
  "2|3|-1|-2|+2|0|0.5|.5|1.50|-0.25|2e0|5e-1|1e1|(2)|((-1))|(1/3)|(-3/2)|(3/-2)|-(1/2)|((1)/(4))|(1.5/3)|(2/4)|02",
);
const ODD_EXPONENTS = list("n|k|t|pi|25|0.1|(1/5)|(1/0)|(0/0)|(1+1)|(2*1)|(1/2/2)|2^2|--2|abs(2)|1e99|0.3333|");
const OF_ONE = list(
  "sqrt|sqrt|cbrt|abs|exp|ln|log10|log2|sin|cos|tan|asin|acos|atan|sinh|cosh|tanh|asinh|acosh|atanh|" +
    "arcsin|arccos|arctan|round|floor|ceil|trunc|dropRadians|addRadians",
);
const OF_TWO = list("atan2|hypot|min|max|round|floor|ceil|trunc");
const OPERATORS = list("*|*|/|/| * | / |\t*\n|*-|/+");

/** Two operands, which are often made alike, since few pairs would be so by chance. */
function pair(depth: number, separator: string): string {
  const left = expression(depth + 1);
  return left + separator + (random() < 0.7 ? `${pick(NUMBERS)}*(${left})` : expression(depth + 1));
}

function atom(depth: number): string {
  const choice = depth < 2 ? random() : 1;
  if (choice < 0.1) return `(${pair(depth, pick(["+", " - "]))})`;
  if (choice < 0.2)
    return `${usually(OF_ONE, ["log", "clamp", "atan2", "max", "hypot", "f"])}(${expression(depth + 1)})`;
  if (choice < 0.26) return `${usually(OF_TWO, ["sqrt", "clamp"])}(${pair(depth, ", ")})`;
  return random() < 0.2 ? pick([...NUMBERS, "pi"]) : usually(Object.keys(DECLARED), BAD_ATOMS);
}

function expression(depth: number): string {
  const power = () =>
    atom(depth) + (random() < 0.3 ? pick(["^", "**", " ^ "]) + usually(EXPONENTS, ODD_EXPONENTS) : "");
  let text = usually([""], ["-", "+", " "]) + power();
  while (random() < 0.55 - 0.15 * depth && text.length < 60)
    text += usually(OPERATORS, list("+|-|//|* *|%| ")) + power();
  return text;
}

/** A call of `formula` that declares the names which the text uses. */
function definition(text: string): string {
  const words = new Set(text.match(/[\p{L}_][\p{L}\d_]*/gu));
  const declarations = Object.entries(DECLARED).filter(([name]) => words.has(name));
  return `formula(${JSON.stringify(text)}, { ${declarations.map(([name, value]) => `${name}: ${value}`)} })`;
}

const CORNERS = [
  ...BAD_ATOMS,
  ...[...EXPONENTS, ...ODD_EXPONENTS].flatMap((exponent) => [`x^${exponent}`, `n^${exponent}`]),
  ...[...OF_ONE, ...OF_TWO].flatMap((f) => ["n", "θ", "x", "x, y_2", "x, t", "E, τ"].map((of) => `${f}(${of})`)),
  ...list("-x^2|x^-2*t|x^2^-1|2^-n^2|x^1/2|x/t/t|x/t*t|x-x*n|n^θ|(x/y_2)^n|x^24*x/x|sqrt (x)|2.|2.*x|2.e1|x\r\n*t"),
  ...list("clamp(x, y_2, x)|clamp(x, y_2, t)|min(x, x, x, y_2)|max(x, x, t)|hypot(x, x, x)|min()|max(x,)|θ+1"),
  ...list("E+τ|E+W|W-τ|E+1*τ|-E+τ|+E+τ|(E)+τ|abs(E)+τ|E+E+τ|E+(τ+τ)|m*c^2+E+τ|max(E,E)+τ|E^1+τ|round(E,E)+τ"),
  ...list("T+T|T-dT|T*P|dropRadians(ω)*x|sin(ω*t)|dropRadians(θ^2)|x^0.50000|x^(100000/200000)|x^(1e-3/1e-3)"),
].map(definition);

const DECLARATIONS = [
  'formula("x", { x: Meter, t: Second })',
  'formula("x", { x: Meter, k: 2, c: Second(1) })',
  'formula("2*pi", {})',
  'formula("x", {})',
  'formula("x/v", { x: unit("km"), v: Kilometer.div(Hour) })',
  'formula("x+v", { x: unit("km"), v: Kilometer.div(Hour) })',
  'formula("pi", { pi: Meter })',
  'formula("min*2", { min: Second })',
  'formula("min(min, 2)", { min: One })',
  'formula("log", { log: Meter })',
  'formula("constructor", { constructor: Meter })',
  'formula("длина/时间", { длина: Meter, 时间: Second })',
  'formula("a$", { a$: Meter })',
  'formula("T", { T: Celsius(20) })',
  'formula("k", { k: Meter([1, 2]) })',
  'formula("x^2/t", { x: Foot, t: Hour }).derivative("x").derivative("t")',
  'formula("x*T*P", { x: Foot, T: Celsius, P: DecibelMilliwatt }).derivative("T").derivative("P")',
  'formula("sin(θ)", { θ: Degree }).derivative("θ")',
  'formula("x*k", { x: Meter, k: 2 }).derivative("k")',
  'formula("x^-24", { x: Meter }).derivative("x")',
];

const LONG = [
  Array(40).fill("x*t/y_2").join(" + "),
  `${"sqrt(x*(x+".repeat(10)}y_2${"))".repeat(10)}`,
  `${"(x+".repeat(32)}x${")".repeat(32)}`,
  `x${"*n".repeat(499)}`,
  `${"-".repeat(20)}x*n${"^n".repeat(100)}`,
].map(definition);

const CALLS = [
  ["Meter", "Foot(1)"],
  ["Meter", "Second(1)"],
  ["Meter", "1"],
  ["Percent", "1"],
  ["Radian", "1"],
  ["Joule", "NewtonMeter(1)"],
  ["Joule", "Newton(1).mul(Meter(1))"],
  ["Newton.mul(Meter)", "NewtonMeter(1)"],
  ...["Kelvin", "Celsius", "DeltaCelsius"].flatMap((declared) =>
    ["Kelvin(1)", "Fahrenheit(1)", "DeltaFahrenheit(1)"].map((given) => [declared, given]),
  ),
  ["Watt", "DecibelMilliwatt(1)"],
  ["DecibelMilliwatt", "Watt(1)"],
  ["One", "Decibel(3)"],
  ["Decibel", "2"],
].map(([declared, given]) => `formula("2*x", { x: ${declared} })({ x: ${given} })`);

const generated = [...new Set(Array.from({ length: 600 }, () => definition(expression(0))))];

/** Each mistake, and what the first line of its error says. */
const MISTAKES = Object.entries({
  [definition("x + t")]: "Cannot add: expected Length, got Time",
  [definition("E - τ")]: "Cannot subtract: expected Energy, got Torque",
  [definition("exp(-t)")]: "Cannot take exp: expected Dimensionless, got Time",
  [definition("sin(x)")]: "Cannot take sin: expected Angle or Dimensionless, got Length",
  [definition("max(x, m)")]: "Cannot take max: expected Length, got Mass",
  [definition("atan2(x)")]: "atan2 takes 2 arguments, got 1",
  [definition("m*v")]: "Undeclared name 'v'",
  [definition("erf(n)")]: "Unknown function 'erf'",
  [definition("log(n)")]: "write ln or log10",
  [definition("2 x")]: "Syntax error: expected an operator, found 'x'",
  [definition("(x + x")]: "Syntax error: expected ')', found the end",
  [definition("x * / t")]: "Syntax error: expected a number, a name or '(', found '/ t'",
  [definition("x^n")]: "The exponent of Length must be a number",
  [definition("2^t")]: "An exponent must be Dimensionless, got Time",
  [definition("x^25")]: "Exponent out of range",
  [definition(`x ${"long_name".repeat(30)}`)]: "found 'long_namelong_namelo…'",
  [definition(`${"x*t/y_2 + ".repeat(30)}m`)]: "Cannot add: expected Time, got Mass",
  [definition("m^-3*x^5*t^-7*T^3 - m^5*x^-3*t^7*θ^3")]: "expected kg^-3 m^5 s^-7 K^3, got kg^5 m^-3 s^7 rad^3",
  'formula("x", { x: "m" })': "Cannot declare 'x': expected a unit, a scalar quantity or a number",
  [definition("x(t + t)")]: "'x' is a value, not a function",
  'formula("x", { x: Meter, t: Second })': "Unused parameter 't'",
  [`${definition("x/t")}({ x: Foot(1), t: Pound(1) })`]: "Cannot pass t: expected Time, got Mass",
  [`${definition("T")}({ T: DeltaCelsius(1) })`]: "Cannot pass T: a difference is no point",
});

const results = (definitions: readonly string[]) => definitions.map((source) => `${source}.unit(1)`);

/** The signature of the expression's value, or else "refused". */
function atRunTime(source: string): string {
  const verdict = run(source);
  return "error" in verdict ? "refused" : (verdict.value as Quantity).unit.dimension.signature;
}

/** The same by tsc. Its giving up, as on a type that is too deep, is no refusal. */
function statically({ refusal, claims }: StaticVerdict): string {
  if (refusal === undefined) return claims.map(({ signature }) => signature).join(" | ");
  return /is not assignable to/.test(refusal) ? "refused" : refusal;
}

test("the generated formulas are a mix of right and wrong, and the long ones are right", () => {
  const share = results(generated).filter((source) => atRunTime(source) === "refused").length / generated.length;
  expect(share).toBeGreaterThan(0.2);
  expect(share).toBeLessThan(0.6);
  expect(results(LONG).map(atRunTime)).toEqual(["s", "m", "m", "m", "m"]);
});

describe.each(VERSIONS)("TypeScript %s", (version) => {
  const bulk = [...CORNERS, ...generated].filter((_, i) => version === FASTEST || i % 16 === 0);
  const sources = [...results([...LONG, ...DECLARATIONS, ...bulk]), ...CALLS];
  let verdicts: StaticVerdict[];

  beforeAll(async () => {
    verdicts = await infer(version, [...sources, ...MISTAKES.map(([source]) => source)]);
  });

  test("gives the verdict and the dimension that the run time gives", () => {
    const byTsc = verdicts.map(statically);
    const answers = sources.map((source, i) => ({ source, tsc: byTsc[i], runTime: atRunTime(source) }));
    expect(answers.filter(({ tsc, runTime }) => tsc !== runTime)).toEqual([]);
  });

  test("names each mistake in a first line of at most 200 characters", () => {
    for (const [i, [source, message]] of MISTAKES.entries()) {
      const refusal = verdicts[sources.length + i]?.refusal;
      expect(refusal, source).toContain(message);
      expect(refusal?.length, refusal).toBeLessThanOrEqual(200);
    }
  });
});
