/** Every pairing of roles and kinds, under every operation: the types and the run time apply the same rules. */
import * as measurand from "measurand";
import { beforeAll, expect, test } from "vitest";
import { FASTEST } from "../support/compilers.js";
import { type Claim, infer, run, type StaticVerdict } from "./verdicts.js";

type AnyQuantity = measurand.AnyQuantity;

interface Operand {
  readonly name: string;
  readonly source: string;
  /** The declared type, where it is wider than the value's own. */
  readonly widenedTo?: string;
}

function exact(...units: string[]): Operand[] {
  return units.map((unit) => ({ name: `a${unit}`, source: `${unit}(3)` }));
}

function widened(type: string, ...units: string[]): Operand[] {
  return units.map((unit) => ({ name: `a${unit}As${type}`, source: `${unit}(3)`, widenedTo: type }));
}

const TEMPERATURES = ["Kelvin", "Rankine", "Celsius", "Fahrenheit", "DeltaCelsius", "DeltaFahrenheit"];
const PRESSURES = ["Pascal", "Psi", "PsiGauge", "DeltaPsi", "DecibelSPL"];
const OTHERS = ["DecibelMilliwatt", "Decibel", "Neper", "Watt", "One", "Percent", "Joule", "NewtonMeter"];
const RATES = ["Hertz", "Kilohertz", "Becquerel", "DecibelHertz"];
const UNITS = [...TEMPERATURES, ...PRESSURES, ...OTHERS, ...RATES];

const DIMENSIONS = [
  ...["Temperature", "TemperaturePoint", "TemperatureDifference", "Pressure", "PressurePoint", "PressureDifference"],
  ...["Power", "Gain", "Dimensionless", "Rate", "Frequency", "Activity", "Energy", "Torque"],
];

const QUANTITIES: Operand[] = [
  ...exact(...UNITS),
  { name: "computedRate", source: "One(3).div(Second(1))" },
  { name: "computedWork", source: "Newton(3).mul(Meter(1))" },
  ...widened("Temperature", "Rankine"),
  ...widened("TemperaturePoint", "Rankine", "Celsius"),
  ...widened("TemperatureDifference", "Rankine", "DeltaCelsius"),
  ...widened("Pressure", "Psi"),
  ...widened("Frequency", "PerSecond"),
];
const NUMBER: Operand = { name: "aNumber", source: "3" };
const OPERANDS = [...QUANTITIES, NUMBER];

interface Trial {
  readonly expression: string;
  readonly operation: string;
  /** Whether tsc knows all that the run time does about the operands. */
  readonly isExact: boolean;
}

function trial(operation: string, expression: string, ...operands: Operand[]): Trial {
  return { operation, expression, isExact: operands.every(({ widenedTo }) => !widenedTo) };
}

const trials: Trial[] = OPERANDS.flatMap((a) => [
  ...["min", "hypot", "round"].flatMap((f) => OPERANDS.map((b) => trial(f, `${f}(${a.name}, ${b.name})`, a, b))),
  ...UNITS.map((unit) => trial("round", `round(${a.name}, ${unit})`, a)),
]).concat(
  QUANTITIES.flatMap((a) => [
    ...["add", "sub", "mul", "div", "mod", "lt", "eq", "closeTo"].flatMap((method) =>
      OPERANDS.map((b) => trial(method, `${a.name}.${method}(${b.name})`, a, b)),
    ),
    ...OPERANDS.map((b) => trial("closeTo", `${a.name}.closeTo(${a.name}, ${b.name})`, a, b)),
    ...UNITS.map((unit) => trial("to", `${a.name}.to(${unit})`, a)),
    ...DIMENSIONS.map((dimension) => trial("as", `${a.name}.as(${dimension})`, a)),
    trial("neg", `${a.name}.neg()`, a),
  ]),
);

const values = Object.fromEntries(OPERANDS.map(({ name, source }) => [name, evaluate(source)]));

function evaluate(expression: string): unknown {
  const verdict = run(expression);
  if ("error" in verdict) throw verdict.error;
  return verdict.value;
}

/** A quantity's role, judged by how it behaves. */
function roleOf(q: AnyQuantity): string {
  const isPoint = q.is(measurand.TemperaturePoint) || q.is(measurand.PressurePoint);
  const isDifference = q.is(measurand.TemperatureDifference) || q.is(measurand.PressureDifference);
  if ("error" in run("q.neg()", { q })) return isPoint ? "point" : "level";
  return isDifference && !isPoint ? "difference" : "plain";
}

const BASE_UNITS = { mass: "Kilogram", length: "Meter", time: "Second", temperature: "Kelvin", gain: "Decibel" };

function isInUnit({ unit }: AnyQuantity, claimed: string): boolean {
  if (claimed === "?") return true;
  if (claimed !== "SI") return unit.equals(evaluate(claimed) as measurand.Unit);
  const powers = Object.entries(BASE_UNITS).map(
    ([axis, base]) => `.mul(${base}.pow(${unit.dimension.exponents[axis] ?? 0}))`,
  );
  return unit(1).in(evaluate(`One${powers.join("")}`) as measurand.Unit) === 1;
}

function holds(claim: Claim, q: AnyQuantity): boolean {
  return (
    claim.signature === q.unit.dimension.signature &&
    claim.role === roleOf(q) &&
    (claim.kind === "none") === !q.toJSON().kind &&
    [claim.kind.toLowerCase(), undefined].includes(q.toJSON().kind?.toLowerCase()) &&
    isInUnit(q, claim.unit)
  );
}

let results: (Trial & StaticVerdict & { readonly error?: Error; readonly value?: unknown })[];

beforeAll(async () => {
  const declarations = OPERANDS.map(
    ({ name, source, widenedTo }) => `const ${name}${widenedTo ? `: ${widenedTo}` : ""} = ${source};`,
  );
  const expressions = trials.map(({ expression }) => expression);
  const verdicts = await infer(FASTEST, expressions, declarations.join("\n"));
  results = trials.map((t, i) => ({ ...t, ...(verdicts[i] as StaticVerdict), ...run(t.expression, values) }));
});

test("every operation is both accepted and refused", () => {
  const operations = (refused: boolean) =>
    new Set(results.filter((r) => !!r.refusal === refused).map((r) => r.operation));
  expect(operations(true).size).toBe(14);
  expect(operations(false).size).toBe(14);
});

test("code that compiles does not throw", () => {
  expect(results.filter((r) => !r.refusal && r.error).map((r) => `${r.expression}: ${r.error?.message}`)).toEqual([]);
});

test("code that tsc refuses, knowing the units, throws", () => {
  const allowed = results.filter((r) => r.refusal && r.isExact && !r.error);
  expect(allowed.map((r) => `${r.expression}: ${r.refusal}`)).toEqual([]);
});

test("every refusal gives its reason", () => {
  const unexplained = results.filter((r) => r.refusal && !r.refusal.includes('Refused<"'));
  expect(unexplained.map((r) => `${r.expression}: ${r.refusal}`)).toEqual([]);
});

test("a result has the dimension, unit, kind and role that its type says", () => {
  const quantities = results.filter((r) => !r.refusal && typeof r.value === "object");
  const untrue = quantities.filter((r) => !r.claims.some((claim) => holds(claim, r.value as AnyQuantity)));
  expect(untrue.map((r) => `${r.expression} is ${r.value}, not ${r.claims.map(Object.values).join(" or ")}`)).toEqual(
    [],
  );
});

test("scales that run in opposite directions are ordered by tsc, and refused only at run time", async () => {
  expect(run("PH(7).lt(MolePerCubicMeter(1))")).toEqual({ error: expect.any(measurand.ScaleError) });
  expect(await infer(FASTEST, ["PH(7).lt(MolePerCubicMeter(1))"])).toEqual([{ refusal: undefined, claims: [] }]);
});
