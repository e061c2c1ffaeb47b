/** The type-level calculus and the run-time one are written apart. They must agree on whatever they are given. */
import { type AnyQuantity, LimitError } from "measurand";
import { beforeAll, describe, expect, test } from "vitest";
import { VERSIONS } from "../support/compilers.js";
import { infer, run, type StaticVerdict } from "./verdicts.js";

const BASES = ["Kilogram", "Meter", "Second", "Ampere", "Kelvin", "Mole", "Candela", "Radian", "Bit", "Decibel"];
const OTHERS = ["Foot", "Hour", "Degree", "Byte", "Newton", "Volt", "Farad", "Lux", "Hertz", "Liter", "Percent"];
const UNITS = [...BASES, ...BASES, ...OTHERS];
const POWERS = [
  ...["2", "3", "-1", "-2", "0", "1", "4", "-5", "12", "-12"],
  ...["0.5", "1.5", "-0.25", "1, 2", "2, 3", "-3, 2", "5, 6", "4, 2", "1, 5"],
];

/** The Park–Miller generator, so that every run sees the same expressions. */
let seed = 20_190_520;

function pick<T>(choices: readonly T[]): T {
  seed = (seed * 48_271) % 2_147_483_647;
  return choices[seed % choices.length] as T;
}

/** Draws until the run time accepts the expression, so that only the outermost operation can be at fault. */
function valid(draw: () => string): string {
  const expression = draw();
  return "value" in run(expression) ? expression : valid(draw);
}

function randomUnit(depth: number): string {
  if (!depth) return pick(UNITS);
  const inner = () => valid(() => randomUnit(depth - 1));
  return pick([
    () => `${inner()}.mul(${inner()})`,
    () => `${inner()}.div(${inner()})`,
    () => `${inner()}.pow(${pick(POWERS)})`,
  ])();
}

function randomQuantity(depth: number): string {
  if (!depth) return `${randomUnit(pick([0, 0, 0, 1, 2]))}(2)`;
  const inner = () => valid(() => randomQuantity(pick([depth - 1, depth - 1, 0])));
  const commuted = (a: string, b: string) => `${a}.mul(${b}).add(${b}.mul(${a}))`;
  return pick([
    () => `${inner()}.mul(${inner()})`,
    () => `${inner()}.mul(${inner()})`,
    () => `${inner()}.div(${inner()})`,
    () => `${inner()}.div(${inner()})`,
    () => `${inner()}.pow(${pick(POWERS)})`,
    () => `${inner()}.pow(${pick(POWERS)})`,
    () => `${inner()}.${pick(["sqrt", "cbrt"])}()`,
    () => valid(() => commuted(inner(), randomQuantity(0))),
    () => `${inner()}.add(${inner()})`,
  ])();
}

const expressions = Array.from({ length: 400 }, () => randomQuantity(pick([1, 2, 3])));

/** The signature of each expression, or why it has none. */
const atRunTime = expressions.map((expression) => {
  const verdict = run(expression);
  if ("value" in verdict) return (verdict.value as AnyQuantity).unit.dimension.signature;
  return verdict.error instanceof LimitError ? "out of range" : "mismatch";
});

function outcome({ refusal, claims }: StaticVerdict): string {
  return refusal ? "refused" : [...new Set(claims.map(({ signature }) => signature))].join(" or ");
}

test("the expressions reach every axis, fractions and both refusals", () => {
  for (const mark of [
    "kg",
    "m^",
    "s^",
    "A",
    "K",
    "mol",
    "cd",
    "rad",
    "bit",
    "[gain]",
    "/2",
    "/3",
    "range",
    "mismatch",
  ]) {
    expect(atRunTime.filter((text) => text.includes(mark)).length, mark).toBeGreaterThanOrEqual(10);
  }
});

describe.each(VERSIONS)("TypeScript %s", (version) => {
  let verdicts: StaticVerdict[];
  beforeAll(async () => {
    verdicts = await infer(version, expressions);
  });

  test("infers the signature that the run time finds, and refuses what it refuses", () => {
    const labelled = (results: string[]) => results.map((result, i) => `${expressions[i]}: ${result}`);
    const expected = atRunTime.map((result) => result.replace(/out of range|mismatch/, "refused"));
    expect(labelled(verdicts.map(outcome))).toEqual(labelled(expected));
  });

  test("says that an exponent is out of range just where the run time does", () => {
    const byTsc = expressions.filter((_, i) => verdicts[i]?.refusal?.includes("Exponent out of range"));
    expect(byTsc).toEqual(expressions.filter((_, i) => atRunTime[i] === "out of range"));
  });
});
