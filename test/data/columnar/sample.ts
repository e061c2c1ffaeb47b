/** A table with every type of column, and a way to compare tables. */
import {
  Becquerel,
  Celsius,
  DecibelMilliwatt,
  DeltaCelsius,
  Hertz,
  Hour,
  Joule,
  Kilometer,
  Meter,
  Newton,
  NewtonMeter,
  unit,
} from "measurand";
import { fromArrow, fromParquet, toArrow, toParquet } from "../../../src/data/columnar/index.js";

export const formats = [
  { format: "arrow", write: toArrow, read: fromArrow },
  { format: "parquet", write: toParquet, read: fromParquet },
] as const;

/** What version-1.arrow and version-1.parquet hold. */
export const sample = {
  depth: Meter([1.5, Number.NaN, -0]),
  speed: Kilometer.div(Hour)([36, Number.POSITIVE_INFINITY, 5e-324]),
  air: Celsius([-40, 0, 21.5]),
  rise: DeltaCelsius([1, 2, 3]),
  torque: NewtonMeter([1, 2, 3]),
  work: Newton([1, 2, 3]).mul(Meter(1)),
  energy: Joule([1, 2, 3]),
  pitch: Hertz([440, 880, 1760]),
  activity: Becquerel([1, 2, 3]),
  signal: DecibelMilliwatt([-70, 0, 30]),
  fuel: unit("L/(100 km)")([5.5, 6, 7]),
  single: Meter(Float32Array.of(0.1, Number.NaN, 3)),
  ratio: Float64Array.of(0.25, Number.NaN, 1e300),
  weight: Float32Array.of(0.5, 1, Number.NaN),
  site: ["nörth 🌊", null, ""],
  time: [new Date("2024-02-29T12:34:56.789Z"), null, new Date("1969-12-31T23:59:59.999Z")],
  ok: [true, null, false],
  count: [2n ** 63n - 1n, null, -(2n ** 63n)],
};

/** Quantities as their JSON, which holds the unit, the kind, the precision and the sign of zero. */
export function contents(table: object): [string, unknown][] {
  return Object.entries(table).map(([name, column]) => [name, "toJSON" in column ? column.toJSON() : column]);
}
