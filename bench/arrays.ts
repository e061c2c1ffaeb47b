/** Single operations on arrays, in a process that has already used others, and Float32. */
import * as mathjs from "mathjs";
import * as measurand from "measurand";
import * as math from "measurand/math";
import { printMemory } from "./arrays-memory.js";
import { type PythonTimes, timePython } from "./arrays-python.js";
import { seeded } from "./random.js";
import { printBudget, printTable } from "./report.js";
import { interleave, mapValues } from "./rounds.js";

// Read once, so that no operation pays for a module's getters.
const { Celsius, Fahrenheit, Foot, Inch, Kelvin, Kilogram, Meter, Pound, Second } = measurand;
const { sum } = math;

const SIZES = [1e3, 1e6, 1e7];
const OFFSET_SIZE = 1e6;
const PINT_SIZE = 1e5;
/** mathjs makes an object of each value, and takes seconds over a million. */
const MATHJS_SIZE = 1e3;

// Each loop is a function of its own, which sees only Float64Arrays.

function addByHand(a: Float64Array, b: Float64Array): Float64Array {
  const result = new Float64Array(a.length);
  for (let i = 0; i < a.length; i++) result[i] = (a[i] as number) + (b[i] as number) * 0.3048;
  return result;
}

function multiplyByHand(a: Float64Array, b: Float64Array): Float64Array {
  const result = new Float64Array(a.length);
  for (let i = 0; i < a.length; i++) result[i] = (a[i] as number) * (b[i] as number);
  return result;
}

function convertByHand(a: Float64Array): Float64Array {
  const result = new Float64Array(a.length);
  for (let i = 0; i < a.length; i++) result[i] = (a[i] as number) * 0.45359237;
  return result;
}

function shiftByHand(a: Float64Array, scale: number, offset: number): Float64Array {
  const result = new Float64Array(a.length);
  for (let i = 0; i < a.length; i++) result[i] = (a[i] as number) * scale + offset;
  return result;
}

function sumByHand(a: Float64Array): number {
  let total = 0;
  for (let i = 0; i < a.length; i++) total += a[i] as number;
  return total;
}

/** Does the operation once, and returns the result's last value in SI units. */
type Work = () => number | undefined;

type Contenders = Record<"loop" | "measurand" | "mathjs", Work>;

function operations(size: number) {
  const random = seeded(20_240_229);
  const column = () => new Float64Array(size).map(() => 1 + 99 * random());
  const [a, b, last] = [column(), column(), size - 1];
  const [meters, feet, pounds] = [Meter(a), Foot(b), Pound(a)];
  // mathjs takes arrays of units, though its types do not say so.
  const units = (values: Float64Array, name: string) =>
    (size > MATHJS_SIZE ? [] : Array.from(values, (value) => mathjs.unit(value, name))) as unknown as mathjs.MathArray;
  const peer = { meters: units(a, "m"), feet: units(b, "ft"), pounds: units(a, "lb"), kg: mathjs.unit("kg") };
  const lastOf = (result: unknown) => (result as mathjs.Unit[])[last]?.value;
  return {
    add: {
      loop: () => addByHand(a, b)[last],
      measurand: () => meters.add(feet).mag[last],
      mathjs: () => lastOf(mathjs.add(peer.meters, peer.feet)),
    },
    multiply: {
      loop: () => (multiplyByHand(a, b)[last] as number) * 0.3048,
      measurand: () => (meters.mul(feet).mag[last] as number) * 0.3048,
      mathjs: () => lastOf(mathjs.dotMultiply(peer.meters, peer.feet)),
    },
    convert: {
      loop: () => convertByHand(a)[last],
      measurand: () => pounds.to(Kilogram).mag[last],
      mathjs: () => lastOf(mathjs.to(peer.pounds, peer.kg)),
    },
    sum: {
      loop: () => sumByHand(a),
      measurand: () => sum(meters).mag,
      mathjs: () => (mathjs.sum(peer.meters) as unknown as mathjs.Unit).value,
    },
  } satisfies Record<string, Contenders>;
}

/** Shows the library's loops what a real program would, so that any that are shared are no longer monomorphic. */
function useOtherOperations(): void {
  const values = Array.from({ length: 2000 }, (_, index) => index + 1);
  const arrays = [Float64Array.from(values), Float32Array.from(values)] as Float64Array[];
  for (let pass = 0; pass < 50; pass++) {
    for (const a of arrays) {
      for (const b of arrays) {
        Meter(a).add(Foot(b)).sub(Inch(b)).add(Foot(1)).mul(Foot(b)).div(Second(b)).mul(2).neg().abs().sqrt();
        Meter(a).lt(Foot(b));
        math.max(Meter(a), Foot(b));
      }
      Celsius(a).to(Fahrenheit);
      Pound(a).to(Kilogram);
      Meter([[1], [2]]).add(Foot(a));
      math.round(Meter(a));
      sum(Meter(a));
      sum(Meter(a), { skipNaN: true });
      math.std(Meter([[1], [2]]).add(Foot(a)), { axis: 0 });
    }
  }
}

/** Microseconds for each contender, in its fastest round. */
function time<Name extends string>(contenders: Record<Name, Work>, size: number): Record<Name, number> {
  const results = Object.values<Work>(contenders).map((work) => work() as number);
  if (!results.every((result) => Math.abs(result / (results[0] as number) - 1) < 1e-9)) {
    throw new Error(`The contenders disagree: ${results}`);
  }
  const samples = interleave(size > 1e6 ? 9 : 40, contenders, (work) => {
    const start = performance.now();
    let [count, elapsed] = [0, 0];
    while (elapsed < 5) {
      for (let pass = 0; pass < (size > 1e3 ? 1 : 10); pass++, count++) work();
      elapsed = performance.now() - start;
    }
    return (elapsed * 1000) / count;
  });
  return mapValues(samples, (times) => Math.min(...times));
}

function printSize(size: number, python: PythonTimes): void {
  const times = Object.entries(operations(size)).map(([name, { mathjs, ...ours }]) => ({
    name,
    ...time(ours, size),
    peer: size > MATHJS_SIZE ? "too slow" : time({ loop: ours.loop, mathjs }, 1e7).mathjs,
  }));
  printTable(
    `arrays: ${size.toLocaleString("en-US")} values, µs (m + ft, m × ft, lb → kg)`,
    ["", "hand-written loop", "measurand", "mathjs", "NumPy", "pint"],
    times.map(({ name, loop, measurand, peer }) => [
      name,
      loop,
      measurand,
      peer,
      ...["NumPy", "pint"].map((library) => python[`${library}, ${name}, ${size}`] ?? "not installed"),
    ]),
  );
  for (const { name, loop, measurand } of times) printBudget(`${name}, × the loop`, measurand / loop, "≤", 1.2);
}

function printPounds(pint: number | undefined): void {
  const { loop, measurand } = operations(PINT_SIZE).convert;
  const times = time({ "hand-written loop": loop, measurand }, PINT_SIZE);
  printTable(
    "arrays: lb → kg on 100,000 values",
    ["", "µs"],
    [...Object.entries(times), ["pint", pint ?? "not installed"]],
  );
  if (pint) printBudget("time, × pint", times.measurand / pint, "≤", 1);
}

/** The cost depends on the values: those that the offset nearly cancels take more work. */
function printOffsets(): void {
  const random = seeded(1742);
  const toFahrenheit = { convert: (a: Float64Array) => Celsius(a).to(Fahrenheit).mag, scale: 1.8, offset: 32 };
  const toCelsius = { convert: (a: Float64Array) => Kelvin(a).to(Celsius).mag, scale: 1, offset: -273.15 };
  const cases = [
    ["0 to 100 °C → °F", toFahrenheit, () => 100 * random()],
    ["−40 to 50 °C → °F", toFahrenheit, () => 90 * random() - 40],
    ["250 to 320 K → °C, two decimals", toCelsius, () => Math.round(25_000 + 7000 * random()) / 100],
    ["250 to 320 K → °C", toCelsius, () => 250 + 70 * random()],
  ] as const;
  const times = cases.map(([name, { convert, scale, offset }, draw]) => {
    const a = new Float64Array(OFFSET_SIZE).map(draw);
    const contenders = { loop: () => shiftByHand(a, scale, offset).at(-1), measurand: () => convert(a).at(-1) };
    return { name, ...time(contenders, OFFSET_SIZE) };
  });
  printTable(
    "arrays: conversions with an offset on 1,000,000 values, µs",
    ["", "hand-written loop", "measurand"],
    times.map(({ name, loop, measurand }) => [name, loop, measurand]),
  );
  for (const { name, loop, measurand } of times) printBudget(`${name}, × the loop`, measurand / loop, "≤", 1.2);
}

export function run(): void {
  const cases = SIZES.flatMap((size) => Object.keys(operations(1)).map((name) => [name, size] as const));
  const python = timePython([...cases, ["convert", PINT_SIZE]]);
  useOtherOperations();
  for (const size of SIZES) printSize(size, python);
  printOffsets();
  printPounds(python[`pint, convert, ${PINT_SIZE}`]);
  printMemory();
}
