import type { Decimal } from "decimal.js";
import { Foot, type Length, type Magnitude, Meter } from "measurand";
import { expectAssignable, expectNotAssignable, expectType } from "tsd";

declare const samples: Length<Float64Array>;

expectType<number>(Meter(1).mag);
expectType<Float64Array>(samples.mag);
expectType<Float64Array>(samples.in(Foot));
expectType<Foot<Float64Array>>(samples.to(Foot));
expectType<Meter<Float64Array>>(Meter(1).add(samples));
expectType<Decimal>(Meter(1).exact);
expectType<undefined>(samples.exact);

expectAssignable<Length<Magnitude>>(samples);
expectAssignable<Length<Magnitude>>(Meter(1));
expectNotAssignable<Length>(samples);
expectNotAssignable<Length<Float64Array>>(Meter(1));
expectNotAssignable<Magnitude>("1");
