import {
  type AnyQuantity,
  type Area,
  Becquerel,
  Celsius,
  type Decibel,
  DecibelMilliwatt,
  DeltaCelsius,
  type DeltaFahrenheit,
  Density,
  DynamicViscosity,
  defineDimension,
  Fahrenheit,
  Foot,
  Hertz,
  Kelvin,
  Kilogram,
  Kilometer,
  Length,
  type Magnitude,
  Meter,
  MeterPerSecond,
  Newton,
  One,
  PoundForce,
  type Quantity,
  Second,
  type SI,
  type SquareMeter,
  TemperatureDifference,
  type Unit,
  Velocity,
  Watt,
} from "measurand";
import { field, schema } from "measurand/data";
import type { Tensor } from "measurand/jax";
import {
  buckinghamPi,
  type Estimator,
  enforceBounds,
  estimator,
  meanAbsoluteError,
  meanSquaredError,
  type PiGroup,
  type PiTransformer,
  piTransformer,
  rootMeanSquaredError,
  rSquared,
} from "measurand/ml";
import { expectAssignable, expectType } from "tsd";

// The two shapes of estimator in ml.js. The examples of docs/ml.md are compiled against the packages themselves.
declare class Forest {
  train(x: number[][], y: number[]): void;
  predict(x: number[][]): number[];
}
declare class MLR {
  constructor(x: number[][], y: number[][]);
  predict(x: number[]): number[];
  predict(x: number[][]): number[][];
}

declare const unknown: AnyQuantity<Float64Array>;
declare const either: Meter<Magnitude>;
declare const onDevice: Meter<Tensor>;
interface Sample {
  x: Meter;
  l: Foot;
}
declare const sample: Sample;

// Groups

expectType<PiGroup<"rho" | "v" | "l" | "mu">[]>(
  buckinghamPi({ rho: Density, v: Velocity, l: Length, mu: DynamicViscosity }),
);
expectType<PiGroup<"a" | "b" | "c">[]>(buckinghamPi({ a: Meter, b: Celsius([1]), c: 2 }));
expectType<PiGroup<"x" | "l">[]>(buckinghamPi(sample));
// @ts-expect-error: text is no variable
buckinghamPi({ l: "m" });
// @ts-expect-error: no such variable
buckinghamPi({ l: Length })[0]?.t;

const aspect = piTransformer().fit({ x: Length, l: Meter([1]) });
expectType<PiTransformer<{ x: Length; l: Meter }>>(aspect);
expectType<One<Float64Array>>(aspect.transform({ x: Foot([1]), l: Kilometer(1), id: ["a"] }));
aspect.transform(sample);
// @ts-expect-error: a time for a length
aspect.transform({ x: Foot([1]), l: Second(1) });
// @ts-expect-error: a column is lacking
aspect.transform({ x: Foot([1]) });
// @ts-expect-error: not fitted
piTransformer().transform(sample);
const rise = piTransformer().fit({ rise: TemperatureDifference, air: Kelvin });
rise.transform({ rise: DeltaCelsius(1), air: Celsius(1) });
// @ts-expect-error: a point for a difference
rise.transform({ rise: Celsius(1), air: Celsius(1) });

// Estimators

const { table } = schema({ id: field(String), x: field(Foot), air: field(Fahrenheit), f: field(PoundForce) }).read("");
const inputs = { x: Meter, air: Celsius };
const forest = estimator(new Forest(), { inputs, output: Newton });

expectType<Estimator<{ x: Meter; air: Celsius }, Newton, Forest>>(forest);
expectAssignable<Estimator<{ x: Meter; air: Celsius }, Newton>>(forest);
expectType<Forest>(forest.raw);
expectType<Newton<Float64Array>>(forest.fit(table, table.f).predict(table));
expectType<Newton>(forest.predict({ x: Foot(1), air: Kelvin(300) }));
expectType<Newton>(forest.predict({ x: Foot(1), air: Kelvin(300), other: Meter([1]) }));
expectType<Newton<Float64Array>>(forest.predict({ x: Foot(new Float32Array(1)), air: Kelvin(300) }));
expectType<Newton<Float64Array>>(forest.predict({ x: unknown, air: Kelvin(300) }));
expectType<Newton | Newton<Float64Array>>(forest.predict({ x: either, air: Kelvin(300) }));
// @ts-expect-error: a mass for a length
forest.predict({ ...table, x: Kilogram([1]) });
// @ts-expect-error: a bare number for a length
forest.predict({ ...table, x: 1 });
// @ts-expect-error: a difference for a point
forest.predict({ ...table, air: DeltaCelsius([1]) });
// @ts-expect-error: a tensor
forest.predict({ ...table, x: onDevice });
// @ts-expect-error: a column is lacking
forest.predict({ x: table.x });
// @ts-expect-error: the wrong target
forest.fit(table, table.x);
// @ts-expect-error: it predicts a force
forest.predict(table).to(Meter);
// @ts-expect-error: another output
export const other: Estimator<{ x: Meter; air: Celsius }, Watt> = forest;
// @ts-expect-error: other inputs
export const another: Estimator<{ x: Second; air: Celsius }, Newton> = forest;
// @ts-expect-error: another kind
estimator(forest.raw, { inputs: { f: Hertz }, output: One }).predict({ f: Becquerel(1) });
// @ts-expect-error: a dimension does not say what the numbers mean
estimator(forest.raw, { inputs: { x: Length }, output: Newton });
// @ts-expect-error: a forest has one output
estimator(forest.raw, { inputs, output: { a: Newton, b: Newton } });
// @ts-expect-error: no predict
estimator({ fit() {} }, { inputs, output: Newton });

const column = (y: number[]) => y.map((value) => [value]);
const line = estimator((x, y) => new MLR(x, column(y)), { inputs: aspect, output: Celsius });
expectType<MLR>(line.raw);
expectType<Celsius>(line.predict(sample));
// @ts-expect-error: the groups need a length
line.predict({ x: Meter(1), l: Second(1) });

const plane = estimator((x, y) => new MLR(x, y), { inputs, output: { f: Newton, v: MeterPerSecond } });
expectType<{ f: Newton<Float64Array>; v: MeterPerSecond<Float64Array> }>(plane.predict(table));
plane.fit(table, { ...table, v: MeterPerSecond([1]) });
// @ts-expect-error: an output is lacking
plane.fit(table, table);

const slow = estimator({ fit: async () => {}, predict: () => [1] }, { inputs, output: Newton });
expectType<Promise<typeof slow>>(slow.fit(table, table.f));
const later = estimator(async () => forest.raw, { inputs, output: Newton });
expectType<Promise<Estimator<{ x: Meter; air: Celsius }, Newton, Forest, true>>>(later.fit(table, table.f));
// @ts-expect-error: predictions are not awaited
estimator({ predict: async () => [1] }, { inputs, output: Newton });

const { unit: Credit } = defineDimension("credit", "cr");
const price = estimator(forest.raw, { inputs: { cost: Credit }, output: Credit });
price.predict({ cost: Credit(1) }).add(Credit(1));
// @ts-expect-error: a length for money
price.predict({ cost: Meter(1) });

declare const chosen: Record<string, Unit>;
expectType<Newton<Float64Array>>(estimator(forest.raw, { inputs: chosen, output: Newton }).predict({ x: table.x }));

// Bounds

expectType<typeof forest>(forest.bound({ min: PoundForce(0), onError: "clip" }));
plane.bound({ f: { min: Newton(0), onError: "coerce" } });
expectType<Celsius<Float64Array>>(enforceBounds(Celsius([1]), { min: Kelvin(0), max: Fahrenheit(100) }));
expectType<One>(enforceBounds(One(2), { max: 1, onError: "clip" }));
// @ts-expect-error: a length for a force
forest.bound({ min: Meter(0) });
// @ts-expect-error: a speed for a force
plane.bound({ f: { max: MeterPerSecond(1) } });
// @ts-expect-error: no such output
plane.bound({ f: { min: Newton(0) }, g: { min: Newton(0) } });
// @ts-expect-error: no such policy
forest.bound({ min: Newton(0), onError: "drop" });
// @ts-expect-error: a misspelled option
enforceBounds(Meter([1]), { min: Meter(0), onerror: "clip" });
// @ts-expect-error: a bare number for a length
enforceBounds(Meter([1]), { min: 0 });
// @ts-expect-error: a bound is a scalar
enforceBounds(Meter([1]), { min: Meter([0]) });
// @ts-expect-error: a difference for a point
enforceBounds(Celsius([1]), { min: DeltaCelsius(0) });

// Metrics

expectType<Kilometer>(meanAbsoluteError(Kilometer([1]), Foot([1])));
expectType<Meter>(rootMeanSquaredError(Meter(new Float32Array(1)), Foot([1]), { skipNaN: true }));
expectType<Meter<Float64Array>>(rootMeanSquaredError(Meter(new Float32Array(1)), Foot([1]), { axis: 0 }));
expectType<SquareMeter>(meanSquaredError(Meter([1]), Foot([1])));
expectType<Area>(meanSquaredError(Foot([1]), Meter([1])));
expectType<DeltaFahrenheit>(meanAbsoluteError(Fahrenheit([1]), Kelvin([1])));
expectType<Kelvin>(meanAbsoluteError(Kelvin([1]), Celsius([1])));
expectType<SI<"K^2">>(meanSquaredError(Celsius([1]), Celsius([1])));
expectType<Decibel>(rootMeanSquaredError(DecibelMilliwatt([1]), Watt([1])));
expectType<One>(rSquared(Celsius([1]), Kelvin([1])));
expectType<One<Float64Array>>(rSquared(Meter([[1]]), Meter([[1]]), { axis: 0 }));
export const generic = <Q extends Quantity<Float64Array>>(a: Q, b: Q) => [rootMeanSquaredError(a, b), rSquared(a, b)];
// @ts-expect-error: a time for a length
meanAbsoluteError(Meter([1]), Second([1]));
// @ts-expect-error: a time for a length
meanSquaredError(Meter([1]), Second([1]));
// @ts-expect-error: a difference for a point
rSquared(Celsius([1]), DeltaCelsius([1]));
// @ts-expect-error: a misspelled option
rSquared(Meter([1]), Meter([1]), { skipNaN: true, axes: 0 });
// @ts-expect-error: a tensor
meanAbsoluteError(onDevice, Meter([1]));
// @ts-expect-error: the square is out of range
meanSquaredError(Meter([1]).pow(13), Meter([1]).pow(13));
