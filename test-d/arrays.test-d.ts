import {
  Celsius,
  type DeltaCelsius,
  Foot,
  fromJSON,
  Kilogram,
  Length,
  type Magnitude,
  type Mask,
  Meter,
  type MeterPerSecond,
  type OutputOptions,
  Second,
  type SquareMeter,
  type Time,
} from "measurand";
import { expectAssignable, expectNotAssignable, expectType } from "tsd";

const double = Meter([[1], [2]]);
const single = Meter(new Float32Array(2));

expectType<Meter<Float64Array>>(double);
expectType<Meter<Float32Array>>(single);
expectType<Meter<Float64Array>>(Meter(new Int16Array(2)));
expectType<Meter<Float64Array>>(Meter(new BigInt64Array(2)));
// @ts-expect-error
Meter(["1"]);

expectType<Meter<Float32Array>>(single.add(Foot(1)));
expectType<Meter<Float32Array>>(Meter(1).add(single));
expectType<Meter<Float64Array>>(single.add(double));
expectType<SquareMeter<Float64Array>>(double.mul(single));
expectType<MeterPerSecond<Float32Array>>(single.div(Second(1)));
expectType<DeltaCelsius<Float64Array>>(Celsius([1]).sub(Celsius(0)));
expectType<Float32Array>(single.in(Foot));
expectType<Meter>(single.at(0));
expectType<Meter[]>([...double]);
expectType<readonly number[]>(double.shape);
expectType<Length<Float32Array>>(fromJSON({}, Length, Float32Array));
// @ts-expect-error
double.add(Kilogram([1]));

expectType<Mask>(double.gt(Foot(1)));
expectType<Mask>(Foot(1).closeTo(single));
expectType<boolean>(Foot(1).eq(Meter(1)));
expectAssignable<Uint8Array>(double.eq(double));
expectNotAssignable<Mask>(new Uint8Array(1));

expectAssignable<OutputOptions>({ out: single.mag });
expectNotAssignable<OutputOptions>({ out: new Int32Array(1) });
expectNotAssignable<OutputOptions>({ out: [1] });
expectType<Meter<Float64Array>>(double.mul(2, { out: double.mag }));

function fallTime<M extends Magnitude>(height: Length<M>, speed: MeterPerSecond): Time<M> {
  return height.div(speed);
}
declare const speed: MeterPerSecond;
expectType<Time>(fallTime(Foot(1), speed));
expectType<Time<Float32Array>>(fallTime(single, speed));
