import {
  formula,
  Length,
  type Magnitude,
  Meter,
  type Quantity,
  type ScalarOf,
  Second,
  type Time,
  type Velocity,
} from "measurand";
import { type Tensor, tensor } from "measurand/jax";
import { cross, solve, trace } from "measurand/linalg";
import {
  abs,
  cumsum,
  diff,
  gradient,
  interp,
  max,
  mean,
  median,
  quantile,
  sort,
  sqrt,
  std,
  trapezoid,
} from "measurand/math";
import { expectType } from "tsd";

type Samples = Float32Array | Float64Array | Tensor;

// One function for every magnitude, with a declared result and no cast.
export const inSeconds = <M extends Magnitude | Tensor>(x: Time<M>): Second<M> => x.to(Second);
export const checked = <M extends Samples>(x: Quantity<M>): Length<M> => x.as(Length);
export const centered = <M extends Samples>(x: Length<M>): Length<M> => abs(x.sub(mean(x)));
export const speed = <M extends Samples>(x: Length<M>, t: Time<M>): Velocity<M> => x.add(x).div(t.add(Second(1)));
export const path = <M extends Samples>(x: Length<M>): Length<M> => cumsum(abs(diff(sqrt(x.mul(x)))));
export const floored = <M extends Samples>(x: Length<M>): Length<M> => max(x, Meter(0));
export const spread = <M extends Samples>(x: Length<M>): Length<ScalarOf<M>> => max(x).add(std(x));
expectType<Second>(inSeconds(Second(1)));
expectType<Length<Float32Array>>(centered(Meter(new Float32Array(2))));
expectType<Length<Tensor>>(spread(tensor(Meter([1]))));

// One function for every dimension: an array meets itself, its mean and its elements, and nothing else.
export const anomaly = <Q extends Quantity<Float64Array>>(x: Q): Q => abs(x.sub(mean(x)).add(x).sub(x.at(0)));
expectType<Second<Float64Array>>(anomaly(Second([1])));
// @ts-expect-error
export const other = <Q extends Quantity<Float64Array>, R extends Quantity>(x: Q, y: R) => x.sub(y);
// @ts-expect-error
export const squared = <Q extends Quantity<Float64Array>>(x: Q) => x.sub(mean(x.mul(x)));
// @ts-expect-error
export const known = (x: Quantity<Float64Array>) => x.sub(Meter(1));
// @ts-expect-error
export const bare = <Q extends Quantity<Float64Array>>(x: Q) => x.lt(1);

// What takes a tensor gives one, and the rest refuse it.
const x = tensor(Meter([1, 2, 3]));
expectType<Meter<Tensor>>(trace(x));
expectType<Meter<Tensor>>(cross(x, x).div(x));
expectType<Meter<Tensor>>(trapezoid(gradient(x, Second(1)), Second(1)));
expectType<Meter<Tensor>>(trapezoid(Meter([1, 2, 3]), x.div(x)));
// @ts-expect-error
sort(x);
// @ts-expect-error
median(x);
// @ts-expect-error
quantile(x, 0.5);
// @ts-expect-error
interp(x, Meter([1]), Second([1]));
// @ts-expect-error
interp(Meter(1), x, Second([1]));
// @ts-expect-error
interp(Second(1), Second([1]), x);
// @ts-expect-error
solve(x, x);
// @ts-expect-error
formula("2*x", { x: Meter })({ x });
