import {
  Celsius,
  Decibel,
  DecibelMilliwatt,
  DeltaCelsius,
  Fahrenheit,
  Kelvin,
  Kilometer,
  type Length,
  Meter,
  type One,
  Second,
} from "measurand";
import { createRandom, type Random } from "measurand/random";
import { expectType } from "tsd";

const random = createRandom(1);
const single = Meter(new Float32Array(3));
declare const length: Length;
declare const perhaps: { shape?: number[] };

expectType<Random>(random);
expectType<Meter>(random.uniform(Meter(0), Kilometer(1)));
expectType<Length>(random.uniform(length, Meter(1), { min: Kilometer(0) }));
expectType<Meter<Float64Array>>(random.uniform(Meter(0), Kilometer(1), { shape: [2, 3] }));
expectType<Meter<Float32Array>>(random.integers(Meter(0), Meter(9), { shape: 3, precision: "float32" }));
expectType<Meter<number | Float64Array>>(random.uniform(Meter(0), Meter(1), perhaps));
expectType<One>(random.uniform(0, 1, { max: 0.5 }));
expectType<Celsius>(random.normal(Celsius(20), DeltaCelsius(2), { min: Kelvin(0), max: Fahrenheit(90) }));
expectType<DecibelMilliwatt>(random.normal(DecibelMilliwatt(0), Decibel(2)));
expectType<Second<Float64Array>>(random.exponential(Second(1), { shape: 3 }));
expectType<One<Float64Array>>(random.poisson(3, { shape: 3, min: 1 }));
expectType<Meter>(random.choice(single, { weights: [1, 2, 3] }));
expectType<Meter<Float32Array>>(random.choice(single, { shape: 2, replace: false }));
expectType<Meter<Float32Array>>(random.shuffle(single, { axis: 0 }));
expectType<Uint32Array>(random.permutation(3));

// @ts-expect-error: unlike ends
random.uniform(Meter(0), Second(1));
// @ts-expect-error: an unlike bound
random.normal(Meter(0), Meter(1), { min: Second(0) });
// @ts-expect-error: a bare bound
random.normal(Meter(0), Meter(1), { max: 0 });
// @ts-expect-error: a deviation is a difference
random.normal(Celsius(20), Celsius(2));
// @ts-expect-error: no true zero
random.exponential(Celsius(20));
// @ts-expect-error: a count is dimensionless
random.poisson(Meter(3));
// @ts-expect-error: parameters are scalars
random.normal(single, Meter(1));
// @ts-expect-error: no such option
random.uniform(0, 1, { shape: 3, size: 3 });
// @ts-expect-error: a scalar
random.shuffle(Meter(1));
