import {
  Becquerel,
  Celsius,
  Decibel,
  DecibelMilliwatt,
  DeltaCelsius,
  Fahrenheit,
  Foot,
  Hertz,
  Inch,
  Kelvin,
  Kilogram,
  type Length,
  type Mask,
  Meter,
  One,
  Percent,
  type Quantity,
  Second,
  Watt,
} from "measurand";
import {
  all,
  and,
  any,
  arange,
  concatenate,
  filter,
  full,
  isMissing,
  linspace,
  not,
  or,
  reshape,
  slice,
  stack,
  take,
  toNested,
  transpose,
  where,
  zeros,
} from "measurand/math";
import { expectAssignable, expectNotAssignable, expectType } from "tsd";

const double = Foot([1, 2]);
const single = Meter(new Float32Array(2));
const mask = double.gt(single);
const rate = One(1).div(Second(1));
declare const lengths: Length[];

expectType<Meter<Float32Array>>(slice(single, { step: -1 }));
expectType<Foot<Float64Array>>(transpose(reshape(double, [1, -1]), [1, 0]));
expectType<Foot<Float64Array>>(filter(take(double, [0], { axis: 0 }), mask));
expectType<number>(toNested(Foot(1)));
// @ts-expect-error
reshape(Foot(1), [1]);

expectType<Foot<Float64Array>>(stack([Foot(1), Inch(3)]));
expectType<Length<Float64Array>>(stack(lengths));
expectType<Meter<Float64Array>>(stack([1, 2].map((x) => Meter(x))));
expectType<Celsius<Float64Array>>(stack([Celsius(1), Fahrenheit(1), Kelvin(1)]));
expectType<One<Float64Array>>(stack([1, Percent(1)]));
expectType<Meter<Float32Array>>(concatenate([single, single], { axis: -1 }));
expectType<Meter<Float64Array>>(concatenate([single, double]));
expectNotAssignable<Becquerel<Float64Array>>(stack([rate, Hertz(1)]));
// @ts-expect-error
stack([Foot(1), Inch(1), Kilogram(1)]);
// @ts-expect-error
stack([Foot(1), 1]);
// @ts-expect-error
stack([...lengths, Kilogram(1)]);
// @ts-expect-error
stack([rate, Hertz(1), Becquerel(1)]);
// @ts-expect-error
stack([Kelvin(1), Celsius(1), DeltaCelsius(1)]);
// @ts-expect-error
concatenate([double, Kilogram([1])]);
// @ts-expect-error
concatenate([Foot(1), Foot(2)]);

expectType<Foot<Float64Array>>(where(mask, Foot(1), Meter(1)));
expectType<Foot<Float32Array>>(where(mask, Foot(1), single));
expectType<Foot>(where(Foot(1).lt(Meter(1)), Foot(1), Meter(1)));
expectType<One<Float64Array>>(where(mask, 1, 0));
// @ts-expect-error
where(mask, double, Kilogram(1));
// @ts-expect-error
where(mask, double, 0);

expectType<Mask>(and(not(mask), or(true, isMissing(double))));
expectType<boolean>(and(not(true), isMissing(Foot(1))));
expectType<boolean>(any(mask));
expectType<Mask>(all(mask, { axis: 0 }));

expectType<Celsius<Float64Array>>(zeros([2, 3], Celsius));
expectType<Foot<Float32Array>>(zeros(2, Foot, { precision: "float32" }));
expectType<Foot<Float32Array>>(full(2, Foot(1), { precision: "float32" }));
expectType<One<Float64Array>>(full(2, 1));
expectType<One<Float64Array>>(linspace(0, 1, 5, { endpoint: false }));
expectType<Celsius<Float32Array>>(linspace(Celsius(0), Fahrenheit(212), 5, { precision: "float32" }));
expectType<Celsius<Float64Array>>(arange(Celsius(0), Fahrenheit(212), DeltaCelsius(1)));
expectType<DecibelMilliwatt<Float64Array>>(arange(DecibelMilliwatt(0), Watt(1), Decibel(1)));
// @ts-expect-error
expectAssignable<Foot<Float32Array>>(zeros(2, Foot));
// @ts-expect-error
linspace(Foot(0), Second(1), 5);
// @ts-expect-error
linspace(double, double, 5);
// @ts-expect-error
arange(Celsius(0), Celsius(9), Celsius(1));
// @ts-expect-error
arange(Foot(0), Foot(9), 1);

function known<M extends Float64Array | Float32Array>(x: Length<M>): Length<M> {
  return filter(x, not(isMissing(x)));
}
expectType<Length<Float32Array>>(known(single));

const pair = <Q extends Quantity>(a: Q, b: Q) => stack([a, b]);
const gathered = <Q extends Quantity>(list: Q[]) => stack(list);
const between = <Q extends Quantity>(a: Q, b: Q) => linspace(a, b, 3);
expectType<Foot<Float64Array>>(pair(Foot(1), Foot(2)));
expectType<Length<Float64Array>>(gathered(lengths));
expectAssignable<Quantity<Float64Array>>(between(Foot(1), Foot(2)));

const lengthPair = <Q extends Length>(a: Q, b: Q) => stack([a, b]);
expectType<Foot<Float64Array>>(lengthPair(Foot(1), Foot(2)));
