/** Sensor readings, from a file in whatever units it states. */
import { type Length, Meter, MeterPerSecond, Second, type Time, type Velocity } from "measurand";
import { DataError, field, schema, type TableOf } from "measurand/data";
import { max, min } from "measurand/math";

/** Every reading is in every step of training. */
const MOST_READINGS = 10_000;
/** Further from 0, in widths of the domain, float32 would blur the places or the times. */
const MOST_OFFSET = 100;

const Sensors = schema({
  x: field(Meter, { column: ["position", "x"], missing: "drop" }),
  t: field(Second, { column: ["time", "t"], missing: "drop" }),
  u: field(MeterPerSecond, { column: ["velocity", "u"], missing: "drop" }),
});

export type Readings = TableOf<typeof Sensors>;

export async function loadReadings(path: string | URL) {
  const { table, report } = await Sensors.load(path);
  if (report.rowsOut === 0 || report.rowsOut > MOST_READINGS) {
    throw new DataError(`expected from 1 to ${MOST_READINGS} whole readings, got ${report.rowsOut}`);
  }
  return { readings: table, report };
}

/** The stretch of space and time that the readings span, and their greatest speed. */
export interface Domain {
  readonly x: { readonly min: Length; readonly max: Length };
  readonly t: { readonly min: Time; readonly max: Time };
  readonly speed: Velocity;
}

export function domainOf({ x, t, u }: Readings): Domain {
  const domain = { x: { min: min(x), max: max(x) }, t: { min: min(t), max: max(t) }, speed: max(u.abs()) };
  if (domain.x.min.eq(domain.x.max)) throw new DataError(`expected readings from several places, got only ${min(x)}`);
  if (domain.t.min.eq(domain.t.max)) throw new DataError(`expected readings from several times, got only ${min(t)}`);
  if (domain.speed.mag === 0) throw new DataError("expected a flow, got a velocity of 0 in every reading");
  const offset = max(max(x.abs()).div(max(x).sub(min(x))), max(t.abs()).div(max(t).sub(min(t))));
  if (offset.gt(MOST_OFFSET)) {
    throw new DataError(`expected places and times within ${MOST_OFFSET} times their range of 0. Count from the first`);
  }
  return domain;
}
