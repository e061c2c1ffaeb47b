import {
  type Area,
  Celsius,
  type Decibel,
  DecibelMilliwatt,
  DeltaCelsius,
  type DeltaFahrenheit,
  Fahrenheit,
  Foot,
  Hertz,
  Hour,
  Kelvin,
  type Length,
  Meter,
  MeterPerSecond,
  type One,
  Percent,
  type Quantity,
  Second,
  type SI,
  type SquareMeter,
  type Velocity,
  type WithMagnitude,
} from "measurand";
import {
  argmax,
  argmin,
  cumsum,
  diff,
  gradient,
  interp,
  max,
  mean,
  median,
  min,
  quantile,
  sort,
  std,
  sum,
  trapezoid,
  variance,
} from "measurand/math";
import { expectType } from "tsd";

const meters = Meter([1, 2]);
const singles = Foot(new Float32Array(2));
const seconds = Second([1, 2]);
const readings = Celsius([1, 2]);
const levels = DecibelMilliwatt([1, 2]);
declare const perhaps: { axis?: number };
declare const several: Length<Float64Array>[];

// The axis decides between a scalar and an array, which has the precision of the values.
expectType<Meter>(sum(meters));
expectType<Foot>(sum(singles, { skipNaN: true }));
expectType<Meter<Float64Array>>(sum(meters, { axis: 0 }));
expectType<Foot<Float32Array>>(mean(singles, { axis: -1, skipNaN: true }));
expectType<Meter>(median(meters, { axis: undefined }));
expectType<Meter | Meter<Float64Array>>(median(meters, perhaps));
expectType<Meter>(quantile(meters, 0.9));
expectType<Foot<Float32Array>>(quantile(singles, Percent(90), { axis: 0 }));
expectType<number>(argmax(singles));
expectType<One<Float64Array>>(argmin(singles, { axis: 0 }));
expectType<Foot<Float32Array>>(cumsum(singles));
expectType<Foot<Float32Array>>(sort(singles));
expectType<Foot<Float32Array>>(diff(singles));
expectType<Hertz>(std(Hertz([1, 2])));

// Scalars.
expectType<Meter>(sum(Meter(1)));
expectType<One>(sum(1));
expectType<One>(mean(1));
expectType<One>(max(1));
expectType<One<Float64Array>>(cumsum(1));
expectType<One>(variance(1));
expectType<Meter<Float64Array>>(cumsum(Meter(1)));

// min and max reduce one quantity, and go element by element through several.
expectType<Meter>(min(meters));
expectType<Meter>(min(meters, { skipNaN: true }));
expectType<Foot<Float32Array>>(max(singles, { axis: 0 }));
expectType<Meter<Float64Array>>(max(meters, Foot(1)));
expectType<Meter<Float64Array>>(max(Meter(1), Foot(1), meters));
expectType<Percent<Float64Array>>(max(Percent([1]), 0));
expectType<Length<Float64Array>>(max(...several));

// Dimensions.
expectType<SquareMeter>(variance(meters, { ddof: 1 }));
expectType<Area<Float32Array>>(variance(singles, { axis: 0 }));
expectType<MeterPerSecond<Float64Array>>(gradient(meters, Second(1)));
expectType<Velocity<Float32Array>>(gradient(singles, seconds));
expectType<Meter<Float64Array>>(gradient(meters, 2));
expectType<Meter>(trapezoid(MeterPerSecond([1, 2]), seconds));
expectType<Meter<Float64Array>>(trapezoid(MeterPerSecond([1, 2]), Second(1), { axis: 0 }));
expectType<Foot>(interp(Hour(1), seconds, singles));
expectType<Foot<Float32Array>>(interp(Hour([1]), seconds, singles));
expectType<Meter>(interp(0.5, Percent([0, 100]), meters));

// Points and levels.
expectType<Celsius>(mean(readings));
expectType<Celsius>(median(readings));
expectType<Celsius>(interp(Second(1), seconds, readings));
expectType<Meter>(interp(Kelvin(274), readings, meters));
expectType<DeltaCelsius>(std(readings));
expectType<DeltaFahrenheit<Float64Array>>(diff(Fahrenheit([1, 2])));
expectType<SI<"K^2">>(variance(readings));
expectType<SI<"s^-1 K", Float64Array>>(gradient(readings, seconds));
expectType<SI<"m K">>(trapezoid(meters, readings));
expectType<SI<"m K">>(trapezoid(meters, DeltaCelsius(1)));
expectType<DecibelMilliwatt>(sum(levels));
expectType<Decibel>(std(levels));
expectType<Decibel<Float64Array>>(diff(levels));

// Generic functions.
export const total = <Q extends Quantity<Float64Array>>(x: Q): WithMagnitude<Q, number> => sum(x);
export const peak = <Q extends Quantity<Float64Array>>(x: Q): WithMagnitude<Q, number> => max(x);
export const running = <Q extends Quantity<Float64Array>>(x: Q): Q => cumsum(sort(x));
export const larger = <Q extends Quantity>(a: Q, b: Q): Q => max(a, b);

// @ts-expect-error: points have no sum
sum(readings);
// @ts-expect-error: nor a running one
cumsum(readings);
// @ts-expect-error: nor an integral
trapezoid(readings, seconds);
// @ts-expect-error: nor have levels
trapezoid(levels, seconds);
// @ts-expect-error: a point is no spacing
gradient(meters, Celsius(1));
// @ts-expect-error: the coordinates are of another dimension
interp(Meter(1), seconds, meters);
// @ts-expect-error: a difference is not among points
interp(DeltaCelsius(1), readings, meters);
// @ts-expect-error: a fraction is a pure number
quantile(meters, Meter(1));
// @ts-expect-error: and a single one
quantile(meters, Percent([1, 2]));
// @ts-expect-error: the option is misspelled
sum(meters, { axis: 0, skipNan: true });
// @ts-expect-error: the option is for std and variance
mean(meters, { ddof: 1 });
// @ts-expect-error: the option is misspelled
min(meters, { axes: 0 });
// @ts-expect-error: an axis is a number
min(meters, { axis: "0" });
// @ts-expect-error: options go with one quantity
min(meters, { axis: 0 }, meters);
// @ts-expect-error: the dimensions differ
min(meters, seconds);
// @ts-expect-error: a length is no pure number
min(meters, 0);
