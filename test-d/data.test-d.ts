import {
  Ampere,
  Celsius,
  DeltaCelsius,
  Foot,
  formula,
  Gram,
  type Joule,
  Kelvin,
  Kilogram,
  Kilojoule,
  Kilowatt,
  Meter,
  MeterPerSecond,
  One,
  type Velocity,
  Volt,
} from "measurand";
import { Mach } from "measurand/axioms";
import {
  type Detail,
  type Field,
  field,
  type ReadOptions,
  type ReadResult,
  type Report,
  type Schema,
  schema,
  type Table,
  type TableOf,
} from "measurand/data";
import { expectAssignable, expectType } from "tsd";

const kinetic = formula("m*v^2/2", { m: Kilogram, v: MeterPerSecond });
const Log = schema({
  id: field(String),
  day: field(Date, { order: "DMY" }),
  ok: field(Boolean, { missing: "drop" }),
  mass: field(Kilogram, { from: Gram, min: Gram(0), missing: Gram(5), round: Gram, aliases: { gr: Gram, k: "kg" } }),
  air: field(Celsius, { from: { column: "unit" }, min: Kelvin(0), round: DeltaCelsius(0.5) }),
  v: field(MeterPerSecond, { from: Mach, context: { temperature: "air" } }),
  mach: field(Mach, { context: { temperature: "air" } }),
  share: field(One, { min: 0, missing: 0, round: 0.1 }),
  energy: field(kinetic, { inputs: { m: "mass" } }),
  large: field(kinetic, { inputs: { m: "mass" }, to: Kilojoule, max: Kilojoule(1) }),
});
const { table, report } = Log.read("");

expectType<(string | null)[]>(table.id);
expectType<(Date | null)[]>(table.day);
expectType<(boolean | null)[]>(table.ok);
expectType<Kilogram<Float64Array>>(table.mass);
expectType<Celsius<Float64Array>>(table.air);
expectType<MeterPerSecond<Float64Array>>(table.v);
expectType<Velocity<Float64Array>>(table.mach);
expectAssignable<Joule<Float64Array>>(table.energy);
expectType<Kilojoule<Float64Array>>(table.large);
expectType<Report>(report);
expectType<Detail | undefined>(report.details.at(0));
expectAssignable<Table>(table);
expectAssignable<TableOf<typeof Log>>(table);
expectType<Promise<ReadResult<TableOf<typeof Log>>>>(Log.load("log.csv"));
expectType<AsyncIterable<ReadResult<TableOf<typeof Log>>>>(Log.stream("log.csv"));
expectAssignable<Field<Meter<Float64Array>>>(field(Meter));
expectAssignable<Schema<{ depth: Meter<Float64Array> }>>(schema({ depth: field(Meter) }));
expectAssignable<ReadOptions>({ delimiter: ";", decimal: ",", nulls: [-9999] });

// @ts-expect-error: there is no such field
table.speed;
// @ts-expect-error: a mass is no velocity
table.v.add(table.mass);
// @ts-expect-error: a bound of another dimension
field(Meter, { min: Kilogram(0) });
// @ts-expect-error: a bare number is no length
field(Meter, { max: 5 });
// @ts-expect-error: a source of another dimension
field(Meter, { from: Kilogram });
// @ts-expect-error: a constant of another dimension
field(Meter, { missing: Kilogram(0) });
// @ts-expect-error: a step of another dimension
field(Meter, { round: Gram });
// @ts-expect-error: an alias of another dimension
field(Meter, { aliases: { k: Kilogram } });
// @ts-expect-error: a misspelled option
field(Meter, { form: Foot });
// @ts-expect-error: text has no mean
field(String, { missing: "mean" });
// @ts-expect-error: a quantity is no unit
field(Meter(1));
// @ts-expect-error: a unit is no field
schema({ depth: Meter });
// @ts-expect-error: an energy is no length
field(kinetic, { to: Meter });
// @ts-expect-error: the formula has no such parameter
field(kinetic, { inputs: { mass: "mass" } });
// @ts-expect-error: Mach has no such context
field(Mach, { context: { pressure: "air" } });
// @ts-expect-error: the formula's m is no field
schema({ v: field(MeterPerSecond), energy: field(kinetic) });
// @ts-expect-error: the formula's m is a length here
schema({ m: field(Meter), v: field(MeterPerSecond), energy: field(kinetic) });
// @ts-expect-error: the context's temperature is text here
schema({ air: field(String), mach: field(Mach, { context: { temperature: "air" } }) });
// @ts-expect-error: a misspelled option
Log.read("", { separator: ";" });

// A formula may be written in place.
const power = field(formula("u*i", { u: Volt, i: Ampere }), { to: Kilowatt, min: Kilowatt(0) });
expectType<Kilowatt<Float64Array>>(schema({ u: field(Volt), i: field(Ampere), power }).read("").table.power);
// @ts-expect-error
field(formula("u*i", { u: Volt, i: Ampere }), { to: Volt });
