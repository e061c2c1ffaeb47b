import type { Celsius, Foot, Length, Meter, SI, TemperaturePoint, Torque, WithMagnitude } from "measurand";
import { expectNotAssignable, expectType } from "tsd";

declare function valueOfType<T>(): T;

expectType<Meter<Float64Array>>(valueOfType<WithMagnitude<Meter, Float64Array>>());
expectType<Foot<Float32Array>>(valueOfType<WithMagnitude<Foot, Float32Array>>());
expectType<Length>(valueOfType<WithMagnitude<Length<Float64Array>, number>>());
expectType<Torque<Float64Array>>(valueOfType<WithMagnitude<Torque, Float64Array>>());
expectType<Celsius<Float64Array>>(valueOfType<WithMagnitude<Celsius, Float64Array>>());
expectType<TemperaturePoint<Float64Array>>(valueOfType<WithMagnitude<TemperaturePoint, Float64Array>>());
expectType<SI<"kg m^3", Float64Array>>(valueOfType<WithMagnitude<SI<"kg m^3">, Float64Array>>());
expectNotAssignable<Meter>(valueOfType<WithMagnitude<Meter, Float64Array>>());
