import {
  type Area,
  Celsius,
  type CubicMeter,
  DecibelMilliwatt,
  Hertz,
  type Joule,
  Kilogram,
  Kilometer,
  Meter,
  type MeterPerSecond,
  type MeterPerSecondSquared,
  Newton,
  Ohm,
  One,
  type Quantity,
  Second,
  type Siemens,
  type SquareMeter,
} from "measurand";
import { cross, det, dot, type Eigensystem, eig, inv, lstsq, matmul, norm, solve, trace } from "measurand/linalg";
import { expectAssignable, expectType } from "tsd";

const single = Meter(new Float32Array(3));
declare const axis: number | undefined;

expectType<MeterPerSecondSquared<Float64Array>>(solve(Kilogram([[10]]), Newton([50])));
expectType<MeterPerSecond<Float64Array>>(lstsq(Second([[1]]), Meter([1])));
expectType<One<Float64Array>>(solve(Meter([[1]]), Kilometer([1])));
expectAssignable<Joule>(dot(Newton([1]), Meter([1])));
expectType<Area>(dot(Kilometer([1]), single));
expectType<SquareMeter<Float32Array>>(cross(single, single));
expectType<SquareMeter<Float64Array>>(matmul(single, Meter([1])));
expectType<Siemens<Float64Array>>(inv(Ohm([[1]])));
expectType<Kilometer>(trace(Kilometer([[1]])));

expectType<Meter>(norm(single));
expectType<Meter>(norm(single, {}));
expectType<Meter<Float32Array>>(norm(single, { axis: -1 }));
expectType<Meter | Meter<Float32Array>>(norm(single, { axis }));

expectType<CubicMeter>(det(single, 3));
expectType<Quantity>(det(single));
expectType<One>(det(One([[1]])));

expectType<Eigensystem<Hertz<Float64Array>>>(eig(Hertz([[1]])));
expectType<Meter<Float32Array>>(eig(single).values.imaginary);
expectType<One<Float32Array>>(eig(single).vectors.real);

// @ts-expect-error: a point
dot(Celsius([1]), single);
// @ts-expect-error: a point
solve(single, Celsius([1]));
// @ts-expect-error: a level
matmul(single, DecibelMilliwatt([1]));
// @ts-expect-error: a point
norm(Celsius([1]));
// @ts-expect-error: a point
trace(Celsius([[1]]));
// @ts-expect-error: a point
inv(Celsius([[1]]));
// @ts-expect-error: a point
det(Celsius([[1]]));
// @ts-expect-error: a level
eig(DecibelMilliwatt([[1]]));
// @ts-expect-error: a scalar
norm(Meter(1));
// @ts-expect-error: no such option
norm(single, { axes: 1 });
// @ts-expect-error: the exponent is out of range
det(single, 25);
// @ts-expect-error: the dimension is unknown
Meter(1).add(det(single));
