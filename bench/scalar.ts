/** Arithmetic and conversion on single quantities. */
import Qty from "js-quantities";
import * as mathjs from "mathjs";
import * as measurand from "measurand";
import * as safeUnits from "safe-units";
import { type Loop, race } from "./race.js";
import { seeded } from "./random.js";
import { printBudget, printTable } from "./report.js";

// Read once, so that no loop pays for a module's getters.
const { Foot, Kilogram, Meter, MeterPerSecond, MeterPerSecondSquared } = measurand;
const { Measure, feet, kilograms, meters, seconds } = safeUnits;
const { add, multiply, unit } = mathjs;

const SIZE = 1024;
const LAST = SIZE - 1;
const random = seeded(20_240_229);
const column = () => Float64Array.from({ length: SIZE }, () => 1 + 99 * random());
const [masses, speeds, heights] = [column(), column(), column()];

const G = 9.80665;
const metersPerSecond = meters.per(seconds);
const gravity = MeterPerSecondSquared(G);
const safeGravity = Measure.of(G, metersPerSecond.per(seconds));
const mathGravity = unit(G, "m/s^2");
const qtyGravity = Qty(G, "m/s^2");

// The peers that name units by text parse each one once, here.
const mathUnits = { kg: unit("kg"), speed: unit("m/s"), m: unit("m"), ft: unit("ft") };
const qtyUnits = { kg: Qty("kg"), speed: Qty("m/s"), m: Qty("m"), ft: Qty("ft") };

type Contenders = Record<"bare numbers" | "measurand" | "safe-units" | "mathjs" | "js-quantities", Loop>;

/** Each pass makes three quantities from numbers, works out ½mv² + mgh and reads the result as a number. */
const energy: Contenders = {
  "bare numbers"(count) {
    let sum = 0;
    for (let i = 0; i < count; i++) {
      const m = masses[i & LAST] as number;
      const v = speeds[i & LAST] as number;
      const h = heights[i & LAST] as number;
      sum += m * v * v * 0.5 + m * G * h;
    }
    return sum;
  },
  measurand(count) {
    let sum = 0;
    for (let i = 0; i < count; i++) {
      const m = Kilogram(masses[i & LAST] as number);
      const v = MeterPerSecond(speeds[i & LAST] as number);
      const h = Meter(heights[i & LAST] as number);
      sum += m.mul(v).mul(v).mul(0.5).add(m.mul(gravity).mul(h)).mag;
    }
    return sum;
  },
  "safe-units"(count) {
    let sum = 0;
    for (let i = 0; i < count; i++) {
      const m = Measure.of(masses[i & LAST] as number, kilograms);
      const v = Measure.of(speeds[i & LAST] as number, metersPerSecond);
      const h = Measure.of(heights[i & LAST] as number, meters);
      sum += m.times(v).times(v).scale(0.5).plus(m.times(safeGravity).times(h)).value;
    }
    return sum;
  },
  mathjs(count) {
    let sum = 0;
    for (let i = 0; i < count; i++) {
      const m = unit(masses[i & LAST] as number, mathUnits.kg);
      const v = unit(speeds[i & LAST] as number, mathUnits.speed);
      const h = unit(heights[i & LAST] as number, mathUnits.m);
      sum += add(multiply(m.multiply(v).multiply(v), 0.5) as mathjs.Unit, m.multiply(mathGravity).multiply(h)).value;
    }
    return sum;
  },
  "js-quantities"(count) {
    let sum = 0;
    for (let i = 0; i < count; i++) {
      const m = qtyUnits.kg.mul(masses[i & LAST] as number);
      const v = qtyUnits.speed.mul(speeds[i & LAST] as number);
      const h = qtyUnits.m.mul(heights[i & LAST] as number);
      sum += m.mul(v).mul(v).mul(0.5).add(m.mul(qtyGravity).mul(h)).scalar;
    }
    return sum;
  },
};

const lengths = new Float64Array(SIZE);

const feetToMeters: Contenders = {
  "bare numbers"(count) {
    let sum = 0;
    for (let i = 0; i < count; i++) sum += (lengths[i & LAST] as number) * 0.3048;
    return sum;
  },
  measurand(count) {
    let sum = 0;
    for (let i = 0; i < count; i++) sum += Foot(lengths[i & LAST] as number).in(Meter);
    return sum;
  },
  "safe-units"(count) {
    let sum = 0;
    for (let i = 0; i < count; i++) sum += Measure.of(lengths[i & LAST] as number, feet).valueIn(meters);
    return sum;
  },
  mathjs(count) {
    let sum = 0;
    for (let i = 0; i < count; i++) sum += unit(lengths[i & LAST] as number, mathUnits.ft).toNumber("m");
    return sum;
  },
  "js-quantities"(count) {
    let sum = 0;
    for (let i = 0; i < count; i++) sum += qtyUnits.ft.mul(lengths[i & LAST] as number).to(qtyUnits.m).scalar;
    return sum;
  },
};

function printRace(title: string, contenders: Contenders): Record<keyof Contenders, number> {
  const times = race(contenders);
  const rows = Object.entries(times).map(([name, ns]) => [name, ns, ns / times["bare numbers"], ns / times.measurand]);
  printTable(title, ["", "ns", "× bare", "× measurand"], rows);
  return times;
}

export function run(): void {
  const times = printRace("scalar: ½mv² + mgh, from three numbers to one", energy);
  printBudget("speed, × safe-units", times["safe-units"] / times.measurand, "≥", 40);
  printBudget("time, × bare numbers", times.measurand / times["bare numbers"], "≤", 20);

  lengths.set(heights.map((height) => Number(height.toFixed(2))));
  printRace("scalar: feet to metres, short decimals (no budget)", feetToMeters);
  lengths.set(heights);
  printRace("scalar: feet to metres, full-length floats (no budget)", feetToMeters);
}
